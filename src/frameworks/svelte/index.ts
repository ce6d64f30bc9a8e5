// The types of the Svelte helpers, and their entry point where there is no Svelte compiler, as in
// plain Node. With a compiler, the `svelte` export condition leads to components.js instead.
import type {
  ComponentConstructorOptions,
  ComponentInternals,
  Snippet,
  SvelteComponent,
} from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { NavDestination } from '../../elements/nav-destination/nav-destination.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import { SegueError } from '../../support/segue-error.js';
import type { DestinationProperties } from '../destination-props.js';
import type { ListenersOf } from '../tag-props.js';

// This empty export brings in the typings of the tags.
export type {} from './tag-types.js';
export { useEntry, useNav } from './context.js';

/** The props of `Destination`. Classes, other attributes and listeners go to its tag. */
export interface DestinationProps<R extends RouteLike = RouteLike>
  extends
    DestinationProperties<R>,
    ListenersOf<'nav-destination'>,
    Omit<HTMLAttributes<NavDestination>, 'children'> {
  /** The screen, which is rendered once for each entry. */
  children?: Snippet;
  /** What a server renders, and what is shown if the screen awaits for more than a second. */
  fallback?: Snippet;
}

/** Svelte's tools infer a generic component's type only from a constructor. */
interface DestinationComponent {
  new <R extends RouteLike>(
    options: ComponentConstructorOptions<DestinationProps<R>>,
  ): SvelteComponent<DestinationProps<R>>;
  <R extends RouteLike>(
    internals: ComponentInternals,
    props: DestinationProps<R>,
  ): Record<never, never>;
}

/**
 * A `<nav-destination>` whose children are rendered once for each entry, with the app's context.
 * `/places/1` and `/places/2` each keep their component state while they are covered, and each is
 * unmounted after its exit has played. The transition waits up to a second for content that awaits.
 *
 * It needs Svelte 5.36 or later.
 *
 * @throws `not-compiled` if it was imported without the `svelte` export condition.
 * @example
 * ```svelte
 * <nav-host>
 *   <Destination route="/places/:id" args="id: int" label="Place [[id]]">
 *     <Place />
 *   </Destination>
 * </nav-host>
 * ```
 */
export const Destination = (() => {
  throw new SegueError(
    'not-compiled',
    'Destination is a .svelte file for Svelte 5.36 or later, and was imported without the "svelte" export condition. Add that to the bundler’s conditions, and bundle segue-elements on the server too.',
  );
}) as unknown as DestinationComponent;
