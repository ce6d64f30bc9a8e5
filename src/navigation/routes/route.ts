import { SegueError } from '../../support/segue-error.js';
import type { Arg } from './arg-types.js';
import { checkRoute } from './check-route.js';
import { normalizePattern } from './pattern.js';
import { RouteCodec, type Args } from './route-codec.js';

/**
 * A route whose arguments TypeScript knows. `route()` creates one.
 *
 * @typeParam Out - The arguments as an entry has them, with defaults filled in.
 * @typeParam In - The arguments as `href()` takes them, where some may be left out.
 */
export interface Route<Out = Args, In = never> {
  /** The route as text, such as `/places/:id`. */
  readonly pattern: string;
  /** The declared types of its arguments. */
  readonly args: Readonly<Record<string, Arg>>;
  /**
   * Returns the app URL for these arguments. Those that equal their defaults are left out of the
   * query.
   *
   * @throws `bad-value` if a required argument is missing, or if a value would not be read back
   * from the URL unchanged, such as `NaN`, a `Date`, or a path segment of `''` or `'..'`.
   */
  href(...args: Partial<In> extends In ? [args?: In] : [args: In]): string;
  /** Returns `pattern`, so that the route can be used as an attribute's value. */
  toString(): string;
  /** Exists only for type inference, and is never set. */
  readonly types?: { args: Out };
}

/** A route or URL as a string, or a `route()`. Wherever one is accepted, so is the other. */
export type RouteLike = string | Pick<Route<unknown>, 'pattern' | 'args' | 'types'>;

/**
 * The type of `entry.args` for the route `R`.
 *
 * @example
 * ```ts
 * const place = route('/places/:id', { id: arg.int });
 * type PlaceEntry = Entry<ArgsOf<typeof place>>; // Its args are { id: number }.
 * ```
 */
export type ArgsOf<R> = R extends { readonly types?: { args: infer Out } } ? Out : Args;

/** The name in a `:name` or `*name` segment. */
type NameInSegment<Segment> = Segment extends `${':' | '*'}${infer Name}`
  ? Exclude<Name, ''>
  : never;

/** The union of the argument names in a pattern. */
type NamesInPath<Pattern> = Pattern extends `${infer Head}/${infer Tail}`
  ? NameInSegment<Head> | NamesInPath<Tail>
  : NameInSegment<Pattern>;

type DeclaredArgs = Record<string, Arg>;

type ValueOf<A extends Arg> = NonNullable<A['types']>['value'];

/** The names of the arguments that are optional, are lists, or have defaults. */
type OmissibleNames<D extends DeclaredArgs> = {
  [Name in keyof D]: NonNullable<D[Name]['types']>['omissible'] extends true ? Name : never;
}[keyof D];

/** The arguments that are in the path but have no declared type, which makes them strings. */
type UndeclaredArgs<Pattern, D> = Record<Exclude<NamesInPath<Pattern>, keyof D>, string>;

/** Merges an intersection, so that an editor shows it as one object. */
type Simplify<T> = { [Key in keyof T]: T[Key] } & {};

type EntryArgs<Pattern, D extends DeclaredArgs> = Simplify<
  UndeclaredArgs<Pattern, D> & { [Name in keyof D]: ValueOf<D[Name]> }
>;

type HrefArgs<Pattern, D extends DeclaredArgs> = Simplify<
  UndeclaredArgs<Pattern, D> & {
    [Name in Exclude<keyof D, OmissibleNames<D>>]: ValueOf<D[Name]>;
  } & {
    [Name in OmissibleNames<D>]?: ValueOf<D[Name]>;
  }
>;

/**
 * Declares a route whose arguments TypeScript knows. Use it wherever a route string goes.
 *
 * @param pattern - The path. `:name` takes one segment, and a last `*name` takes the remainder.
 * @param args - The types of the arguments. Those that are not in the path go in the query. An
 * argument in the path that is not listed here is a string.
 * @throws `bad-route` if the pattern is malformed, or `bad-args` if `args` does not fit it.
 *
 * @example
 * ```ts
 * const place = route('/places/:id', {
 *   id: arg.int,
 *   tab: arg.oneOf('about', 'map').default('about'),
 * });
 *
 * const nav = createNavigator({ destinations: [{ route: '/' }, { route: place }] });
 * nav.navigate(place.href({ id: 7, tab: 'map' })); // '/places/7?tab=map'
 * ```
 */
export function route<Pattern extends string, D extends DeclaredArgs = Record<never, Arg>>(
  pattern: Pattern,
  args?: D,
): Route<EntryArgs<Pattern, D>, HrefArgs<Pattern, D>> {
  checkRoute(pattern, args ?? {});
  const codec = new RouteCodec(pattern, args ?? {});
  return Object.freeze({
    pattern: codec.pattern,
    args: args ?? {},
    href: (values?: unknown) => codec.write((values ?? {}) as Args),
    toString: () => codec.pattern,
  });
}

/** Throws for what untyped code may pass by mistake, such as `undefined` or an event. */
function checkRouteLike(value: RouteLike): void {
  if (typeof value === 'string' || typeof value?.pattern === 'string') return;
  throw new SegueError(
    'bad-url',
    `A URL or route was expected, but ${value === null ? 'null' : typeof value} was given. Pass a string such as "/places/7", or a route().`,
  );
}

/** Reads `value` as a route, in normalized form. */
export function patternOf(value: RouteLike): string {
  checkRouteLike(value);
  return typeof value === 'string' ? normalizePattern(value) : value.pattern;
}

/** Reads `value` as a URL. A `route()` has one only if none of its arguments is required. */
export function urlOf(value: RouteLike): string {
  checkRouteLike(value);
  return typeof value === 'string' ? value : new RouteCodec(value.pattern, value.args).write({});
}
