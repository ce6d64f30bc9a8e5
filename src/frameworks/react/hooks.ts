import {
  createContext,
  useContext,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Nav } from '../../navigation/types.js';
import type { EntryOf } from '../destination-props.js';
import { pageNav } from '../page-nav.js';
import { entryIn, type ScreenContext } from '../screen-context.js';

export const Screen = /* @__PURE__ */ createContext<ScreenContext | null>(null);

type Source = { subscribe(listener: () => void): () => void };

/** Renders again when `source` changes. It changes in place, so the snapshot is a count. */
export function useChanges(source: Source): void {
  const store = useMemo(() => {
    let changes = 0;
    return {
      read: () => changes,
      subscribe: (render: () => void) =>
        source.subscribe(() => {
          changes++;
          render();
        }),
    };
  }, [source]);
  useSyncExternalStore(store.subscribe, store.read, store.read);
}

/**
 * The navigator of the screen that the component is on or, outside every `Destination`, of the
 * page's host. The component renders again when the stack changes.
 */
export function useNav(): Nav {
  const own = useContext(Screen)?.nav;
  const [page] = useState(() => (own ? { nav: own, connect: undefined } : pageNav()));
  useLayoutEffect(() => page.connect?.(), [page]);
  useChanges(page.nav);
  return page.nav;
}

/**
 * The entry that the component was rendered for. The component renders again when it changes.
 *
 * @param route Types the arguments and, in a nested host, picks the entry of that route.
 */
export function useEntry<R extends RouteLike = string>(route?: R): EntryOf<R> {
  const entry = entryIn(useContext(Screen), route);
  useChanges(entry);
  return entry as EntryOf<R>;
}
