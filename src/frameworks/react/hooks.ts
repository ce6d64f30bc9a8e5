import { createContext, useContext, useState } from 'react';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Nav } from '../../navigation/types/index.js';
import type { EntryOf } from '../destination-props.js';
import { PageNav, SNAPSHOT_KEYS } from '../page-nav.js';
import { findEntry, type ScreenContext } from '../screen-context.js';
import { assertSupportedReact, useClientLayoutEffect } from './compatibility.js';
import { aliasOf, useIsRefreshPass } from './live-value.js';

export const CurrentScreen = /* @__PURE__ */ createContext<ScreenContext | null>(null);

/** The members of a navigator whose results depend on its stack. */
const STACK_READERS: readonly PropertyKey[] = [...SNAPSHOT_KEYS, 'href', 'save'];

/**
 * Gives a component its own handle on a navigator, which notes whether the stack is ever read. A
 * component that only gives commands has nothing to refresh, and so keeps its memoised callbacks.
 */
function watchReads(target: Nav): { nav: Nav; readsStack: boolean } {
  const get = (_target: Nav, key: PropertyKey): unknown => {
    handle.readsStack ||= STACK_READERS.includes(key);
    return Reflect.get(target, key);
  };
  const handle = { nav: new Proxy(target, { get }), readsStack: false };
  return handle;
}

/**
 * Returns the navigator of the screen that the component is on, and re-renders the component when
 * the stack changes.
 *
 * Outside every `Destination` it returns the navigator of the page's host. That one has an empty
 * stack until the component and the host have mounted, and queues commands until then.
 *
 * @throws `unsupported-version` on React 17 and older.
 * @example
 * ```tsx
 * function BackButton() {
 *   const nav = useNav();
 *   return <button disabled={!nav.canGoBack} onClick={() => nav.back()}>Back</button>;
 * }
 * ```
 */
export function useNav(): Nav {
  assertSupportedReact();
  const screen = useContext(CurrentScreen);
  const [owner] = useState(() => screen ?? new PageNav());
  useClientLayoutEffect(() => (owner instanceof PageNav ? owner.connect() : undefined), [owner]);
  const [{ nav, readsStack }] = useState(() => watchReads(owner.nav));
  return useIsRefreshPass(owner.nav) && readsStack ? aliasOf(nav) : nav;
}

/**
 * Returns the entry that the component was rendered for, and re-renders the component when the
 * entry changes, also under the React Compiler. It is the same object each time, so a memoised or
 * compiled child should take `entry.args` rather than `entry`, or call this hook itself.
 *
 * @typeParam D - What the destination's `load` gives, if you want `data` to have a type. It is not checked.
 * @param route Types the arguments. In a nested host, it also picks the nearest entry of that route.
 * @throws `no-entry` outside the content of a `Destination`, or if no entry around it has `route`.
 * @throws `unsupported-version` on React 17 and older.
 * @example
 * ```tsx
 * const place = route('/places/:id', { id: arg.int });
 *
 * function Place() {
 *   const { args } = useEntry(place); // args.id is a number
 *   return <h1>Place {args.id}</h1>;
 * }
 * ```
 */
export function useEntry<R extends RouteLike = string, D = unknown>(route?: R): EntryOf<R, D> {
  assertSupportedReact();
  const entry = findEntry(useContext(CurrentScreen), route);
  return (useIsRefreshPass(entry) ? aliasOf(entry) : entry) as EntryOf<R, D>;
}
