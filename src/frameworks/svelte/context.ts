import { getContext, onMount } from 'svelte';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Nav } from '../../navigation/types.js';
import type { EntryOf } from '../destination-props.js';
import { pageNav } from '../page-nav.js';
import { entryIn, SCREEN_KEY, type ScreenContext } from '../screen-context.js';

const getScreen = () => getContext<ScreenContext | undefined>(SCREEN_KEY);

/**
 * The navigator of the screen that the component is on or, outside every `Destination`, of the
 * page's host. It is a store: `$nav.canGoBack` follows the stack.
 */
export function useNav(): Nav {
  const own = getScreen()?.nav;
  if (own) return own;
  const { nav, connect } = pageNav();
  onMount(connect);
  return nav;
}

/**
 * The entry that the component was rendered for. It is a store: `$entry.args` follows it.
 *
 * @param route Types the arguments and, in a nested host, picks the entry of that route.
 */
export function useEntry<R extends RouteLike = string>(route?: R): EntryOf<R> {
  return entryIn(getScreen(), route) as EntryOf<R>;
}
