import { createContext, useContext, useMemo, useState } from 'react';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Entry, Nav } from '../../navigation/types/index.js';
import type { EntryOf } from '../destination-props.js';
import { PageNav } from '../page-nav.js';
import { findEntry, type ScreenContext } from '../screen-context.js';
import {
  assertSupportedReact,
  useClientLayoutEffect,
  useStore,
  type Store,
} from './compatibility.js';

export const CurrentScreen = /* @__PURE__ */ createContext<ScreenContext | null>(null);

/**
 * An entry or a navigator changes in place, which React cannot see. This store counts the changes.
 */
function createChangeCounter(source: Entry | Nav): Store<number> {
  let count = 0;
  return {
    read: () => count,
    subscribe: (listener) =>
      source.subscribe(() => {
        count++;
        listener();
      }),
  };
}

/** Re-renders the component whenever an entry or a navigator changes. */
export function useRerenderOnChange(source: Entry | Nav): void {
  useStore(useMemo(() => createChangeCounter(source), [source]));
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
  useRerenderOnChange(owner.nav);
  return owner.nav;
}

/**
 * Returns the entry that the component was rendered for, and re-renders the component when the
 * entry changes. It is the same object each time, so pass `entry.args`, not `entry`, to a memoised
 * child.
 *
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
export function useEntry<R extends RouteLike = string>(route?: R): EntryOf<R> {
  assertSupportedReact();
  const entry = findEntry(useContext(CurrentScreen), route);
  useRerenderOnChange(entry);
  return entry as EntryOf<R>;
}
