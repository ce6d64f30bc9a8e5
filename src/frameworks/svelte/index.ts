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
import type { Args } from '../../navigation/routes/route-codec.js';
import type { ArgsOf, RouteLike } from '../../navigation/routes/route.js';
import { SegueError } from '../../support/segue-error.js';
import type { DestinationProperties, EntryOf } from '../destination-props.js';
import type { ListenersOf } from '../tag-props.js';

// This empty export brings in the typings of the tags.
export type {} from './tag-types.js';
export { useEntry, useNav } from './context.js';

/**
 * The props of `Destination`. Classes, other attributes and listeners go to its tag.
 *
 * @typeParam R - The type of `route`.
 * @typeParam D - What `load` returns or resolves to.
 * @typeParam A - The type of `to.args` in `guard`. `Destination` itself uses `ArgsOf<R>`.
 */
export interface DestinationProps<R extends RouteLike = RouteLike, D = unknown, A = Args>
  extends
    DestinationProperties<R, D, A>,
    ListenersOf<'nav-destination'>,
    Omit<HTMLAttributes<NavDestination>, 'children' | 'placeholder'> {
  /** The screen, which is rendered once for each entry. */
  children?: Snippet;
  /** What a server renders, and what is shown if the screen awaits for more than a second. */
  fallback?: Snippet;
  /** What fills the detail pane beside this screen while no detail is open: a snippet, or text. */
  placeholder?: Snippet | string | null;
}

/**
 * What the component itself takes. The entry is not in `DestinationProps['children']`, so that a
 * component that wraps `Destination` can render those children without one.
 */
interface InferredProps<R extends RouteLike, D> extends Omit<
  DestinationProps<R, D, ArgsOf<R>>,
  'children'
> {
  /** The screen, which is rendered once for each entry. It is given the entry, and follows it. */
  children?: Snippet<[entry: EntryOf<R, D>]>;
}

/** Svelte's tools infer a generic component's type only from a constructor. */
interface DestinationComponent {
  new <R extends RouteLike, D = unknown>(
    options: ComponentConstructorOptions<InferredProps<R, D>>,
  ): SvelteComponent<InferredProps<R, D>>;
  <R extends RouteLike, D = unknown>(
    internals: ComponentInternals,
    props: InferredProps<R, D>,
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
