import { getContext, onMount } from 'svelte';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Nav } from '../../navigation/types/index.js';
import type { EntryOf } from '../destination-props.js';
import { PageNav } from '../page-nav.js';
import { findEntry, SCREEN_KEY, type ScreenContext } from '../screen-context.js';

const getScreen = () => getContext<ScreenContext | undefined>(SCREEN_KEY);

/**
 * Returns the navigator of the screen that the component is on. It is a store, so `$nav` updates
 * when the stack changes. Call its methods on the plain name.
 *
 * Outside every `Destination` it returns the navigator of the page's host. That one has an empty
 * stack until the component and the host have mounted, and queues commands until then.
 *
 * @example
 * ```svelte
 * <script>
 *   const nav = useNav();
 * </script>
 *
 * <button disabled={!$nav.canGoBack} onclick={() => nav.back()}>Back</button>
 * ```
 */
export function useNav(): Nav {
  const screen = getScreen();
  if (screen) return screen.nav;

  const page = new PageNav();
  onMount(() => page.connect());
  return page.nav;
}

/**
 * Returns the entry that the component was rendered for. It is a store, so `$entry` updates when
 * the entry changes.
 *
 * @typeParam D - What the destination's `load` gives, if you want `data` to have a type. It is not checked.
 * @param route Types the arguments. In a nested host, it also picks the nearest entry of that route.
 * @throws `no-entry` outside the content of a `Destination`, or if no entry around it has `route`.
 * @example
 * ```svelte
 * <script>
 *   const entry = useEntry('/places/:id');
 * </script>
 *
 * <h1>Place {$entry.args.id}</h1>
 * ```
 */
export function useEntry<R extends RouteLike = string, D = unknown>(route?: R): EntryOf<R, D> {
  return findEntry(getScreen(), route) as EntryOf<R, D>;
}
