import { SegueError } from '../../support/segue-error.js';
import { isJson, isSameJson } from '../json.js';

/**
 * How one value is written in a URL.
 *
 * A `route()` from one copy of the package can be given to a host from another, so the property
 * names of this interface and of `ArgSpec` must not change.
 */
export interface ArgType {
  /** The type's name in error messages. */
  name: string;
  /** How much text the type accepts. Among routes of one shape, the narrowest is tried first. */
  breadth: number;
  /** Returns the value, or `undefined` if the text is not of this type. */
  read(text: string): unknown;
  write(value: unknown): string;
}

/** An argument's type, with the modifiers that `array()`, `optional()` and `default()` set. */
export interface ArgSpec {
  type: ArgType;
  list?: boolean;
  optional?: boolean;
  /** The default value. */
  fallback?: unknown;
}

/**
 * The type of a route's argument, such as `arg.int`. It is required unless a modifier says
 * otherwise. Each modifier returns a new `Arg`.
 *
 * @typeParam T - The type of the value in `entry.args`.
 * @typeParam Omissible - Whether `href()` can be called without the argument.
 */
export interface Arg<T = unknown, Omissible extends boolean = boolean> {
  /** Lets the URL leave the argument out, in which case it is `undefined`. */
  optional(): Arg<T | undefined, true>;
  /**
   * Lets the URL leave the argument out, in which case it is `value`.
   *
   * @throws `bad-args` if `value` is not of the argument's type.
   */
  default(value: NonNullable<T>): Arg<NonNullable<T>, true>;
  /** Takes any number of values, from a repeated query key or from the segments of a `*rest`. */
  array(): Arg<NonNullable<T>[], true>;
  /** Exists only for type inference, and is never set. */
  readonly types?: { value: T; omissible: Omissible };
  /** @internal */
  readonly spec: ArgSpec;
}

// The breadth of each type, from narrowest to widest.
const BREADTH_KEYWORD = 0;
const BREADTH_INT = 1;
const BREADTH_FLOAT = 2;
export const BREADTH_JSON = 3;
const BREADTH_STRING = 4;

const INT = /^-?\d+$/;
const FLOAT = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export const describeArg = ({ type, list }: ArgSpec): string => type.name + (list ? '[]' : '');

/** Whether `value` survives a round trip through a URL as an argument of this type. */
export function fitsArg({ type, list }: ArgSpec, value: unknown): boolean {
  const fits = (item: unknown) => isJson(item) && isSameJson(type.read(type.write(item)), item);
  return list ? Array.isArray(value) && value.every(fits) : fits(value);
}

function createArg<T>(spec: ArgSpec): Arg<T, never> {
  return {
    spec,
    optional: () => createArg({ ...spec, optional: true }),
    array: () => createArg({ type: spec.type, list: true }),
    default(fallback) {
      if (fitsArg(spec, fallback)) return createArg({ ...spec, fallback });
      const given = typeof fallback === 'string' ? fallback : JSON.stringify(fallback);
      throw new SegueError(
        'bad-args',
        `The default "${given}" is not of type ${describeArg(spec)}. Change the default or the type.`,
      );
    },
  };
}

/** Defines a new type of argument. The parameters are the members of `ArgType`. */
export const defineArg = <T>(
  name: string,
  breadth: number,
  read: (text: string) => T | undefined,
  write: (value: unknown) => string = String,
): Arg<T, false> => createArg<T>({ type: { name, breadth, read, write } });

const numberReader = (syntax: RegExp, isValid: (value: number) => boolean) => (text: string) =>
  syntax.test(text) && isValid(Number(text)) ? Number(text) : undefined;

function readBoolean(text: string): boolean | undefined {
  // A bare `?draft` is true, as a bare attribute is.
  if (text === '' || /^true$/i.test(text)) return true;
  return /^false$/i.test(text) ? false : undefined;
}

/** The types that an `args` attribute can name. `arg` adds those that only script can declare. */
export const basicArgs = {
  /** Any text. */
  string: defineArg('string', BREADTH_STRING, (text) => text),
  /** A safe integer. */
  int: defineArg('int', BREADTH_INT, numberReader(INT, Number.isSafeInteger)),
  /** A finite number. */
  float: defineArg('float', BREADTH_FLOAT, numberReader(FLOAT, Number.isFinite)),
  /** `true` or `false`. A bare `?name` is true. */
  boolean: defineArg('boolean', BREADTH_KEYWORD, readBoolean),
  /** One of a fixed set of words. The URL may have it in upper or lower case. */
  oneOf: <const Words extends readonly [string, ...string[]]>(...words: Words) =>
    defineArg<Words[number]>(
      words.join('|'),
      BREADTH_KEYWORD,
      (text) =>
        words.find((word) => word === text) ??
        words.find((word) => word.toLowerCase() === text.toLowerCase()),
    ),
};
