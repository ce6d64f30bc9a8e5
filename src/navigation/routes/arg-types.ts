import { SegueError } from '../../support/segue-error.js';
import { isJson, sameJson } from '../json.js';

/** How one value is written in a URL. `read` gives `undefined` for text of another type. */
export interface ArgType {
  name: string;
  /** Among routes of one shape, the narrowest type is tried first. */
  breadth: number;
  read(text: string): unknown;
  write(value: unknown): string;
}

export interface ArgSpec {
  type: ArgType;
  list?: boolean;
  optional?: boolean;
  fallback?: unknown;
}

/** A typed argument. `Omissible` says whether `href()` can do without it. */
export interface Arg<T = unknown, Omissible extends boolean = boolean> {
  /** Absent from the URL, the argument is `undefined`. */
  optional(): Arg<T | undefined, true>;
  /** Absent from the URL, the argument is `value`. */
  default(value: NonNullable<T>): Arg<NonNullable<T>, true>;
  /** Any number of values, as a repeated query key or the segments of a `*rest`. */
  array(): Arg<NonNullable<T>[], true>;
  /** For type inference alone; never set. */
  readonly types?: { value: T; omissible: Omissible };
  /** @internal */
  readonly spec: ArgSpec;
}

export const describeArg = ({ type, list }: ArgSpec): string => type.name + (list ? '[]' : '');

/** Whether `value` would come back from a URL as it went in. */
export function fitsArg({ type, list }: ArgSpec, value: unknown): boolean {
  const fits = (item: unknown) => isJson(item) && sameJson(type.read(type.write(item)), item);
  return list ? Array.isArray(value) && value.every(fits) : fits(value);
}

function define<T>(spec: ArgSpec): Arg<T, never> {
  return {
    spec,
    optional: () => define({ ...spec, optional: true }),
    array: () => define({ type: spec.type, list: true }),
    default(fallback) {
      if (fitsArg(spec, fallback)) return define({ ...spec, fallback });
      const given = typeof fallback === 'string' ? fallback : JSON.stringify(fallback);
      throw new SegueError(
        'bad-args',
        `The default "${given}" is not of type ${describeArg(spec)}. Change the default or the type.`,
      );
    },
  };
}

export const required = <T>(
  name: string,
  breadth: number,
  read: (text: string) => T | undefined,
  write: (value: unknown) => string = String,
): Arg<T, false> => define<T>({ type: { name, breadth, read, write } });

const numberLike = (shape: RegExp, isValid: (value: number) => boolean) => (text: string) =>
  shape.test(text) && isValid(Number(text)) ? Number(text) : undefined;

function readBoolean(text: string): boolean | undefined {
  // A bare `?draft` is true, as a bare attribute is.
  if (/^(true|)$/i.test(text)) return true;
  return /^false$/i.test(text) ? false : undefined;
}

/** The types that an `args` attribute can name. */
export const textArg = {
  string: required('string', 4, (text) => text),
  int: required('int', 1, numberLike(/^-?\d+$/, Number.isSafeInteger)),
  float: required('float', 2, numberLike(/^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i, Number.isFinite)),
  boolean: required('boolean', 0, readBoolean),
  /** One of a fixed set of words. */
  oneOf: <const Words extends readonly [string, ...string[]]>(...words: Words) =>
    required<Words[number]>(
      words.join('|'),
      0,
      (text) =>
        words.find((word) => word === text) ??
        words.find((word) => word.toLowerCase() === text.toLowerCase()),
    ),
};
