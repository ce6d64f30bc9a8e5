// The types, and the entry for a runtime with no Svelte compiler. The `svelte` export condition
// leads to components.js instead.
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

export type {} from './tag-types.js';
export { useEntry, useNav } from './context.js';

export interface DestinationProps<R extends RouteLike = RouteLike>
  extends
    DestinationProperties<R>,
    ListenersOf<'nav-destination'>,
    Omit<HTMLAttributes<NavDestination>, 'children'> {
  /** The screen, rendered once for each entry. */
  children?: Snippet;
  /** What a server renders, and what shows if the screen awaits for over a second. */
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

/** A `<nav-destination>` whose children are rendered once for each entry, with the app's context. */
export const Destination = (() => {
  throw new SegueError(
    'not-compiled',
    'Destination is a .svelte file, and was imported without the "svelte" export condition. Add that to the bundler’s conditions, and bundle segue-elements on the server too.',
  );
}) as unknown as DestinationComponent;
