import type { NavDestination } from '../elements/nav-destination/nav-destination.js';
import type { Args } from '../navigation/routes/route-codec.js';
import type { ArgsOf, RouteLike } from '../navigation/routes/route.js';
import type { Entry, Guard } from '../navigation/types/index.js';
import { TAG_PROPERTIES } from './tags.js';

export type TagProperty = (typeof TAG_PROPERTIES)[number];

/** An entry whose `args` have the types that the route `R` declares, and whose `data` is a `D`. */
export type EntryOf<R, D = unknown> = Entry<ArgsOf<R>, Awaited<D>>;

/**
 * `NoInfer`, for TypeScript before 5.4. It makes `D` all that `load` returns: inferring from a promise
 * as well would refuse a `load` that gives one type at once and another later.
 */
type NotInferred<T> = [T][T extends unknown ? 0 : never];

/**
 * The props that a `Destination` takes in every framework.
 *
 * A guard's arguments are a parameter of their own, and not `ArgsOf<R>`, so that a component that
 * wraps `Destination` can call the `guard` in its props with any navigation.
 */
export interface DestinationProperties<
  R extends RouteLike = RouteLike,
  D = unknown,
  A = Args,
> extends Partial<
  Pick<NavDestination, Exclude<TagProperty, 'route' | 'label' | 'guard' | 'load'>>
> {
  /** The path, such as `/places/:id`, or a `route()`. `*` is the not-found screen. */
  route: R;
  /**
   * The screen's name in the app bar and the document's title. `[[id]]` is replaced by that
   * argument. For a function's `entry.data` to have a type, write `load` before `label`.
   */
  label?: string | ((entry: EntryOf<R, D>) => string);
  /**
   * Asked whenever one of the route's entries is about to come into view. That entry is `to`, even
   * if an overlay will be on top of it. Return `false` to veto, or a URL to redirect.
   */
  guard?: Guard<A & Args>;
  /**
   * Loads the screen's data while the previous screen stays up. What it returns or resolves to
   * becomes `entry.data`, and gives that its type.
   */
  load?: (entry: EntryOf<R>) => D | PromiseLike<NotInferred<D>>;
  /** On a server: this is the URL's screen, so its fallback shows until the host shows a screen. */
  initial?: boolean;
}

/** The props that are also rendered as attributes. */
export const RENDERED_PROPERTIES: readonly TagProperty[] = ['route', 'appBar', 'subtitle'];

type RenderedProperties = Partial<Pick<DestinationProperties, 'route' | 'appBar' | 'subtitle'>>;

/**
 * The attributes that the framework renders on the tag, on a server too. Markup cannot carry a
 * guard or a loader, so `defer-hydration` keeps the host from starting until those have been set.
 */
export const initialAttributes = ({ route, appBar, subtitle }: RenderedProperties) => ({
  route: typeof route === 'string' ? route : route?.pattern,
  // By these, the style sheet keeps the room that the app bar is going to take.
  ...(appBar && { 'app-bar': appBar }),
  ...(subtitle && { subtitle }),
  'defer-hydration': '',
});

/** The props that the framework itself puts on the tag: classes, listeners and other attributes. */
export function omitTagProperties(props: object): Record<string, unknown> {
  const isTagProperty = (name: string) => TAG_PROPERTIES.includes(name as TagProperty);
  return Object.fromEntries(Object.entries(props).filter(([name]) => !isTagProperty(name)));
}
