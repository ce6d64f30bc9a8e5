// An entry or a navigator is one object that changes in place. React sees neither that it has
// changed, nor that what was memoised from it is out of date.
import { useMemo, useState } from 'react';
import { isSameJson } from '../../navigation/json.js';
import type { Entry, GraphScope, Nav } from '../../navigation/types/index.js';
import { useStore, type Store } from './compatibility.js';

/** What a component can render from an entry or a navigator, at one moment. */
interface Contents {
  /** The values that are compared by identity. */
  readonly values: readonly unknown[];
  /** The saved states, which are compared deeply, as `setState()` makes a new object each time. */
  readonly states: readonly unknown[];
}

const statesOf = (scope: GraphScope | null): unknown[] =>
  scope ? [scope.state, ...statesOf(scope.parent)] : [];

function contentsOf(source: Entry | Nav): Contents {
  // The stack is a new array after every change to it, or to the arguments of an entry on it.
  if ('stack' in source) return { values: [source.stack, source.pending], states: [] };
  const { url, data, error, meta, label, lifecycle, element, scroller, state, graph } = source;
  return {
    values: [url, data, error, meta, label, lifecycle, element, scroller],
    states: [state, ...statesOf(graph)],
  };
}

const isSameContents = (a: Contents, b: Contents): boolean =>
  a.values.every((value, index) => Object.is(value, b.values[index])) &&
  isSameJson(a.states, b.states);

/** A store that changes at every notification. Its `revision` counts those that changed a value. */
function createRevisionStore(source: Entry | Nav): Store<{ revision: number }> {
  let contents = contentsOf(source);
  let current = { revision: 0 };
  return {
    read: () => current,
    subscribe: (listener) =>
      source.subscribe(() => {
        const previous = contents;
        contents = contentsOf(source);
        current = { revision: current.revision + (isSameContents(previous, contents) ? 0 : 1) };
        listener();
      }),
  };
}

/** Re-renders the component whenever an entry or a navigator changes, and gives its revision. */
export function useRevision(source: Entry | Nav): number {
  return useStore(useMemo(() => createRevisionStore(source), [source])).revision;
}

/**
 * Whether this is the first pass of a render in which `source` has changed. React throws that pass
 * away and runs the component again, as it does whenever state is set during a render.
 *
 * The React Compiler reuses a piece of JSX for as long as the objects in it are the same. A hook
 * therefore returns an `aliasOf()` its object in the first pass, which empties those caches, and the
 * object itself in the second. Effects compare only what was committed, so they do not run again.
 */
export function useIsRefreshPass(source: Entry | Nav): boolean {
  const revision = useRevision(source);
  const [renderedRevision, setRenderedRevision] = useState(revision);
  if (revision === renderedRevision) return false;
  setRenderedRevision(revision);
  return true;
}

/** The properties that lead to another object that changes in place. */
const LIVE_PROPERTIES: readonly PropertyKey[] = ['current', 'graph', 'parent'];

/** Each object keeps one alias, so that an app's cache of promises by entry cannot miss for ever. */
const aliases = new WeakMap<object, object>();

/** An object that behaves as `target` does, but is not identical to it. */
export function aliasOf<T extends object>(target: T): T {
  // Private fields are out of a proxy's reach, so everything is done on the target itself.
  const alias =
    aliases.get(target) ??
    new Proxy(target, {
      get(_target, key) {
        const value: unknown = Reflect.get(target, key);
        if (typeof value === 'function') {
          return Object.hasOwn(target, key) ? value : (value.bind(target) as unknown);
        }
        return value && LIVE_PROPERTIES.includes(key) ? aliasOf(value) : value;
      },
      set: (_target, key, value) => Reflect.set(target, key, value),
    });
  aliases.set(target, alias);
  return alias as T;
}
