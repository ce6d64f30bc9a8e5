/** Property names with their values. */
export type Declarations = Record<string, string>;

/** A rule or at-rule around `contents`, which are declarations or further rules. */
export const rule = (prelude: string, ...contents: (Declarations | string)[]): string =>
  `${prelude}{${contents.map(textOf).join('\n\n')}}`;

const textOf = (content: Declarations | string): string =>
  typeof content === 'string'
    ? content
    : Object.entries(content)
        .map(([name, value]) => `${name}:${value};`)
        .join('');

/** `values`, with `prefix` before each name. */
export const prefixed = (prefix: string, values: Declarations): Declarations =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [prefix + name, value]));

export const round = (value: number, places = 3): number => Number(value.toFixed(places));
