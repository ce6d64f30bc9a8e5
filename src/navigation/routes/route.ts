import { SegueError } from '../../support/segue-error.js';
import type { Arg } from './arg-types.js';
import { tidyPattern } from './pattern.js';
import { RouteCodec, type Args } from './route-codec.js';

/** A route with typed arguments: `Out` as an entry has them, `In` as `href()` takes them. */
export interface Route<Out = Args, In = never> {
  readonly pattern: string;
  readonly args: Readonly<Record<string, Arg>>;
  /** The app URL for these arguments. Refuses a value that would not come back from it. */
  href(...args: Partial<In> extends In ? [args?: In] : [args: In]): string;
  toString(): string;
  /** For type inference alone; never set. */
  readonly types?: { args: Out };
}

/** Wherever a route or a URL goes as a string, a `route()` goes too. */
export type RouteLike = string | Pick<Route<unknown>, 'pattern' | 'args' | 'types'>;

/** The arguments that an entry of the route `R` has. */
export type ArgsOf<R> = R extends { readonly types?: { args: infer Out } } ? Out : Args;

type NameIn<Part> = Part extends `${':' | '*'}${infer Name}` ? Exclude<Name, ''> : never;
type PathNames<Pattern> = Pattern extends `${infer Head}/${infer Tail}`
  ? NameIn<Head> | PathNames<Tail>
  : NameIn<Pattern>;

type Declared = Record<string, Arg>;
type ValueOf<A extends Arg> = NonNullable<A['types']>['value'];
type Omissible<D extends Declared> = {
  [Name in keyof D]: NonNullable<D[Name]['types']>['omissible'] extends true ? Name : never;
}[keyof D];
type Undeclared<Pattern, D> = Record<Exclude<PathNames<Pattern>, keyof D>, string>;
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type Output<Pattern, D extends Declared> = Flat<
  Undeclared<Pattern, D> & { [Name in keyof D]: ValueOf<D[Name]> }
>;
type Input<Pattern, D extends Declared> = Flat<
  Undeclared<Pattern, D> & { [Name in Exclude<keyof D, Omissible<D>>]: ValueOf<D[Name]> } & {
    [Name in Omissible<D>]?: ValueOf<D[Name]>;
  }
>;

/**
 * Declares a route whose arguments TypeScript knows.
 *
 * @example
 * const place = route('/places/:id', { id: arg.int });
 * place.href({ id: 7 }); // '/places/7'
 */
export function route<Pattern extends string, D extends Declared = Record<never, Arg>>(
  pattern: Pattern,
  args?: D,
): Route<Output<Pattern, D>, Input<Pattern, D>> {
  const codec = new RouteCodec(pattern, args ?? {});
  return Object.freeze({
    pattern: codec.pattern,
    args: args ?? {},
    href: (values?: unknown) => codec.write((values ?? {}) as Args),
    toString: () => codec.pattern,
  });
}

function refuseOther(value: RouteLike): void {
  if (typeof value === 'string' || typeof value?.pattern === 'string') return;
  throw new SegueError(
    'bad-url',
    `A URL or route was expected, but ${value === null ? 'null' : typeof value} was given. Pass a string such as "/places/7", or a route().`,
  );
}

export function patternOf(value: RouteLike): string {
  refuseOther(value);
  return typeof value === 'string' ? tidyPattern(value) : value.pattern;
}

/** A route stands for its URL when it needs no arguments. */
export function urlOf(value: RouteLike): string {
  refuseOther(value);
  return typeof value === 'string' ? value : new RouteCodec(value.pattern, value.args).write({});
}
