import * as Vue from 'vue';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Entry, Nav } from '../../navigation/types/index.js';
import type { EntryOf } from '../destination-props.js';
import { PageNav } from '../page-nav.js';
import { findEntry, SCREEN_KEY, type ScreenContext } from '../screen-context.js';
import { assertSupportedVue } from './compatibility.js';

export const injectScreen = () => Vue.inject<ScreenContext | null>(SCREEN_KEY, null);

/** A read-only ref that always holds `source`, and triggers whenever that changes in place. */
export function subscribedRef<T extends Entry | Nav>(source: T): Readonly<Vue.Ref<T>> {
  // Of all refs, `watch()` calls back only for a shallow one when the value is the same object.
  const ref = Vue.shallowRef(source);
  Vue.onScopeDispose(source.subscribe(() => Vue.triggerRef(ref)));
  return Vue.shallowReadonly(ref);
}

/**
 * Returns a read-only ref to the navigator of the screen that the component is on. The ref triggers
 * when the stack changes.
 *
 * Outside every `Destination` it holds the navigator of the page's host. That one has an empty
 * stack until the component and the host have mounted, and queues commands until then.
 *
 * @throws `unsupported-version` on a Vue older than 3.2.
 * @example
 * ```vue
 * <script setup>
 * const nav = useNav();
 * </script>
 *
 * <template>
 *   <button :disabled="!nav.canGoBack" v-on:click="nav.back()">Back</button>
 * </template>
 * ```
 */
export function useNav(): Readonly<Vue.Ref<Nav>> {
  assertSupportedVue();
  const screen = injectScreen();
  if (screen) return subscribedRef(screen.nav);

  const page = new PageNav();
  let disconnect: (() => void) | undefined;
  Vue.onMounted(() => {
    disconnect = page.connect();
  });
  Vue.onScopeDispose(() => disconnect?.());
  return subscribedRef(page.nav);
}

/**
 * Returns a read-only ref to the entry that the component was rendered for. The ref triggers when
 * the entry changes.
 *
 * @typeParam D - What the destination's `load` gives, if you want `data` to have a type. It is not checked.
 * @param route Types the arguments. In a nested host, it also picks the nearest entry of that route.
 * @throws `no-entry` outside the content of a `Destination`, or if no entry around it has `route`.
 * @throws `unsupported-version` on a Vue older than 3.2.
 * @example
 * ```ts
 * const place = route('/places/:id', { id: arg.int });
 * const entry = useEntry(place);
 * const title = computed(() => `Place ${entry.value.args.id}`);
 * ```
 */
export function useEntry<R extends RouteLike = string, D = unknown>(
  route?: R,
): Readonly<Vue.Ref<EntryOf<R, D>>> {
  assertSupportedVue();
  return subscribedRef(findEntry(injectScreen(), route)) as Readonly<Vue.Ref<EntryOf<R, D>>>;
}
