import type { Arg } from '../routes/arg-types.js';
import type { Presentation } from '../routes/presentations.js';
import type { RouteLike } from '../routes/route.js';
import type { Entry, Guard } from './entry.js';

/** A transition's name, or an effect. The navigator only passes it on to the host. */
export type TransitionChoice = string | object;

/**
 * A function of an entry. TypeScript checks a method's parameters bivariantly, so taking the type
 * from a method lets an app pass a function of `Entry<{ id: number }>`.
 */
type LabelFunction = { method(entry: Entry): string }['method'];

/**
 * Declares a screen that the navigator can open.
 *
 * @example
 * ```ts
 * const place: DestinationOptions = {
 *   route: '/places/:id',
 *   args: 'id: int',
 *   label: '[[data.name]]',
 *   load: ({ args, signal }) => fetchPlace(args.id, signal),
 * };
 * ```
 */
export interface DestinationOptions {
  /** The URLs that it takes, such as `/places/:id` or `/files/*path`. `*` is the not-found screen. */
  route: RouteLike;
  /**
   * The types of its arguments, as text such as `id: int; q: string?` or as `arg` values. Those
   * that are not in the path are in the query. Undeclared arguments arrive as strings.
   */
  args?: string | Readonly<Record<string, Arg>>;
  /** Its title: text in which `[[id]]` or `[[data.name]]` is filled in, or a function of the entry. */
  label?: string | LabelFunction;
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
  /** Asked whenever one of its entries is about to come into view. */
  guard?: Guard;
  /** Your own data about the destination, which its entries expose as `entry.meta`. */
  meta?: Readonly<Record<string, unknown>>;
  /**
   * Gets the screen's data. It runs when the entry is first shown, and again when its arguments
   * change. What it returns or resolves to becomes `entry.data`; a failure becomes `entry.error`.
   */
  load?(entry: Entry): unknown;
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
