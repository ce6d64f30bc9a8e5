// What differs between versions of React. A named import of something that the installed version
// lacks would fail before the error below could explain, so this file imports the namespace.
import * as React from 'react';
import { unsupportedVersion } from '../unsupported-version.js';

/** Throws `unsupported-version` on React 17 and older. */
export function assertSupportedReact(): void {
  if (!React.useSyncExternalStore) throw unsupportedVersion('React', React.version, '18');
}

/** A value that changes outside React. */
export interface Store<T> {
  readonly read: () => T;
  readonly subscribe: (listener: () => void) => () => void;
}

/** Reads a store, on a server too, and re-renders the component synchronously when it changes. */
export function useStore<T>({ subscribe, read }: Store<T>): T {
  return React.useSyncExternalStore(subscribe, read, read);
}

/** `useLayoutEffect`, without the warning that React 18 logs for it on a server. */
export function useClientLayoutEffect(
  effect: React.EffectCallback,
  dependencies?: React.DependencyList,
): void {
  const useEffect = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;
  useEffect(effect, dependencies);
}
