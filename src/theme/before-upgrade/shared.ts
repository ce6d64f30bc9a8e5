/** Some frameworks render a false binding as "false". */
export const INITIAL = "[initial]:not([initial='false' i])";
export const FETCH = "[fetch]:not([fetch='false' i])";

/** A size that follows `--segue-density`. */
export const withDensity = (sizePx: number): string =>
  `calc(${sizePx}px + var(--segue-density, 0) * 4px)`;
