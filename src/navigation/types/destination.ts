import type { Arg } from '../routes/arg-types.js';
import type { Presentation } from '../routes/presentations.js';
import type { Args } from '../routes/route-codec.js';
import type { ArgsOf, RouteLike } from '../routes/route.js';
import type { Entry, Guard } from './entry.js';
import type { PageSource } from './pages.js';

/** A transition's name, or an effect. The navigator only passes it on to the host. */
export type TransitionChoice = string | object;

/**
 * TypeScript checks a method's parameters bivariantly. Taking a function's type from a method lets
 * an app pass a function of `Entry<{ id: number }>` where the route's arguments are not known.
 */
type Bivariant<F extends (argument: never) => unknown> = {
  method(argument: Parameters<F>[0]): ReturnType<F>;
}['method'];

/** The arguments of the route `R`. They are untyped if `R` could be any route. */
type KnownArgs<R> = unknown extends ArgsOf<R> ? Args : ArgsOf<R>;

/**
 * Declares a screen that the navigator can open.
 *
 * @typeParam R - The type of its `route()`, which types the arguments in `label`, `guard` and `load`.
 * @typeParam D - What its `load` returns or resolves to, which types `data` in `label`.
 *
 * @example
 * ```ts
 * const place = route('/places/:id', { id: arg.int });
 *
 * const placeScreen: DestinationOptions<typeof place, Place> = {
 *   route: place,
 *   label: ({ data }) => data?.name ?? 'Place',
 *   load: ({ args, signal }) => fetchPlace(args.id, signal),
 * };
 * ```
 */
export interface DestinationOptions<R extends RouteLike = RouteLike, D = unknown> {
  /** The URLs that it takes, such as `/places/:id` or `/files/*path`. `*` is the not-found screen. */
  route: R;
  /**
   * The types of its arguments, as text such as `id: int; q: string?` or as `arg` values. Those
   * that are not in the path are in the query. Undeclared arguments arrive as strings.
   */
  args?: string | Readonly<Record<string, Arg>>;
  /** Its title: text in which `[[id]]` or `[[data.name]]` is filled in, or a function of the entry. */
  label?: string | Bivariant<(entry: Entry<KnownArgs<R>, D>) => string>;
  /**
   * The screen beneath this one after a deep link. The default is the nearest route that is a
   * prefix of this one, then the start of a graph around it, then the app's start.
   */
  parent?: RouteLike;
  /** Further patterns that lead here, such as `/p/:id` or `myapp://place/:id`. */
  deepLinks?: string | readonly string[];
  /** How it is shown. The default is `screen`. */
  presentation?: Presentation;
  /** The transition that a host plays when it opens and closes. */
  transition?: TransitionChoice;
  /** Asked whenever one of its entries is about to come into view. That entry is its `to`. */
  guard?: Bivariant<Guard<KnownArgs<R>>>;
  /** Your own data about the destination, which its entries expose as `entry.meta`. */
  meta?: Readonly<Record<string, unknown>>;
  /**
   * Gets the screen's data. It runs when the entry is first shown, and again when its arguments
   * change. What it returns or resolves to becomes `entry.data`; a failure becomes `entry.error`.
   */
  load?(entry: Entry<KnownArgs<R>>): D | PromiseLike<D>;
  /**
   * A host sets this for a destination whose screens come from the server.
   *
   * @internal
   */
  pages?: PageSource | undefined;
}

/**
 * Declares a group of destinations that share a guard and a scope, such as a checkout or a tab.
 *
 * @example
 * ```ts
 * const checkout: GraphOptions = {
 *   route: '/checkout',
 *   guard: () => isSignedIn() || '/sign-in',
 *   destinations: [{ route: '/checkout/address' }, { route: '/checkout/pay' }],
 * };
 * ```
 */
export interface GraphOptions {
  /** Names the graph. Navigating to this route opens the graph's `start`. */
  route: RouteLike;
  /** The destinations and graphs inside it. */
  destinations: readonly (DestinationOptions | GraphOptions)[];
  /** Where the graph opens. The default is its own route, or else its first destination. */
  start?: RouteLike;
  /** Asked whenever an entry of one of its destinations is about to come into view. */
  guard?: Guard;
  /** Makes the graph a tab, with a stack of its own. The default is `false`. */
  tab?: boolean;
}
