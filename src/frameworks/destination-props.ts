import type { NavDestination } from '../elements/nav-destination/nav-destination.js';
import type { ArgsOf, RouteLike } from '../navigation/routes/route.js';
import type { Entry } from '../navigation/types/index.js';

/**
 * The props that a `Destination` sets as properties of its `<nav-destination>`. `component` and
 * `mount` are not among them, because the `Destination` supplies the content itself.
 */
export const TAG_PROPERTIES = [
  'route',
  'args',
  'label',
  'parent',
  'deepLinks',
  'presentation',
  'transition',
  'appBar',
  'src',
  'snapPoints',
  'handleLabel',
  'swipeDismiss',
  'guard',
  'meta',
  'load',
] as const;

export type TagProperty = (typeof TAG_PROPERTIES)[number];

/** An entry whose `args` have the types that the route `R` declares. */
export type EntryOf<R> = Entry<ArgsOf<R>>;

/** The props that a `Destination` takes in every framework. */
export interface DestinationProperties<R extends RouteLike = RouteLike> extends Pick<
  NavDestination,
  Exclude<TagProperty, 'route' | 'label' | 'load'>
> {
  /** The path, such as `/places/:id`, or a `route()`. `*` is the not-found screen. */
  route: R;
  /**
   * The screen's name in the app bar and the document's title. `[[id]]` is replaced by that
   * argument.
   */
  label?: string | ((entry: EntryOf<R>) => string);
  /**
   * Loads the screen's data while the previous screen stays up. Its result becomes `entry.data`.
   */
  load?: (entry: EntryOf<R>) => unknown;
  /** On a server: this is the URL's screen, so its fallback shows until the host has started. */
  initial?: boolean;
}

/**
 * The attributes that the framework renders on the tag, on a server too. Markup cannot carry a
 * guard or a loader, so `defer-hydration` keeps the host from starting until those have been set.
 */
export const initialAttributes = (route: RouteLike | undefined) => ({
  route: typeof route === 'string' ? route : route?.pattern,
  'defer-hydration': '',
});

/** The props that the framework itself puts on the tag: classes, listeners and other attributes. */
export function omitTagProperties(props: object): Record<string, unknown> {
  const isTagProperty = (name: string) => TAG_PROPERTIES.includes(name as TagProperty);
  return Object.fromEntries(Object.entries(props).filter(([name]) => !isTagProperty(name)));
}
