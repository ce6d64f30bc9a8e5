import type { NavDestination } from '../elements/nav-destination/nav-destination.js';
import type { ArgsOf, RouteLike } from '../navigation/routes/route.js';
import type { Entry } from '../navigation/types.js';

/** The properties that a `Destination` hands to its tag. It supplies the content itself. */
export const PASSED = [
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
  'guard',
  'meta',
  'load',
] as const;

export type Passed = (typeof PASSED)[number];

/** An entry of the route `R`. */
export type EntryOf<R> = Entry<ArgsOf<R>>;

/** What a `Destination` takes in every framework. */
export interface DestinationProperties<R extends RouteLike = RouteLike> extends Pick<
  NavDestination,
  Exclude<Passed, 'route' | 'label' | 'load'>
> {
  /** The path, such as `/places/:id`, or a `route()`. `*` is the not-found screen. */
  route: R;
  /** Its name in the app bar and the document's title. `[[id]]` is filled in. */
  label?: string | ((entry: EntryOf<R>) => string);
  /** Runs while the old screen stays up. Its value becomes `entry.data`. */
  load?: (entry: EntryOf<R>) => unknown;
}

/**
 * What the framework renders on the tag, on a server too. No function or object survives in markup,
 * so `defer-hydration` keeps the host from starting until they have been set.
 */
export const markupOf = (route: RouteLike | undefined) => ({
  route: typeof route === 'string' ? route : route?.pattern,
  'defer-hydration': '',
});

/** The props that are not for `Destination` itself: classes, listeners and other attributes. */
export const otherProps = (props: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !PASSED.includes(name as Passed)));
