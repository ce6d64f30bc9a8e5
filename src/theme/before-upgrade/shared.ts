/** Some frameworks render a false binding as "false". */
export const INITIAL = "[initial]:not([initial='false' i])";
export const FETCH = "[fetch]:not([fetch='false' i])";

/** A size that follows `--segue-density`. */
export const withDensity = (sizePx: number): string =>
  `calc(${sizePx}px + var(--segue-density, 0) * 4px)`;

/**
 * A selector list with one selector for each tag. A browser tries such a selector only on elements
 * with that tag, but one that ends in `:is(a, b)` on every element.
 */
export const forTags = (tags: readonly string[], select: (tag: string) => string): string =>
  tags.map(select).join(', ');
