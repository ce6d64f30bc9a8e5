import { customRef, inject, onMounted, onScopeDispose, type Ref } from 'vue';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Nav } from '../../navigation/types.js';
import type { EntryOf } from '../destination-props.js';
import { pageNav } from '../page-nav.js';
import { entryIn, SCREEN_KEY, type ScreenContext } from '../screen-context.js';

export const injectScreen = () => inject<ScreenContext | null>(SCREEN_KEY, null);

/** A ref that always holds `source`, and triggers when that has changed in place. */
export function following<T extends { subscribe(listener: () => void): () => void }>(
  source: T,
): Readonly<Ref<T>> {
  return customRef((track, trigger) => {
    onScopeDispose(source.subscribe(trigger));
    return { get: () => (track(), source), set() {} };
  });
}

/**
 * The navigator of the screen that the component is on or, outside every `Destination`, of the
 * page's host. The ref triggers when the stack changes.
 */
export function useNav(): Readonly<Ref<Nav>> {
  const own = injectScreen()?.nav;
  if (own) return following(own);
  const { nav, connect } = pageNav();
  let disconnect: (() => void) | undefined;
  onMounted(() => (disconnect = connect()));
  onScopeDispose(() => disconnect?.());
  return following(nav);
}

/**
 * The entry that the component was rendered for. The ref triggers when it changes.
 *
 * @param route Types the arguments and, in a nested host, picks the entry of that route.
 */
export function useEntry<R extends RouteLike = string>(route?: R): Readonly<Ref<EntryOf<R>>> {
  return following(entryIn(injectScreen(), route) as EntryOf<R>);
}
