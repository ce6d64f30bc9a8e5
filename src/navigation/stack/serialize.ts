import type { SharedScope } from '../entries/scope.js';
import type { StackEntry } from '../entries/stack-entry.js';
import { isJson } from '../json.js';
import type { SavedEntry, SavedState } from './saved-state.js';
import { allEntries, type NavState } from './state.js';

const omitIfEmpty = <T extends object>(value: T) => (Object.keys(value).length ? value : undefined);

/** Turns live stacks into saved state. `EntryFactory.restore()` does the reverse. */
export function serializeState(state: NavState, rootScope: SharedScope): SavedState {
  // A scope is saved once, however many entries share it, and they refer to it by index.
  const scopeIndexes = new Map<SharedScope, number>();
  const indexOfScope = (scope: SharedScope) => {
    const index = scopeIndexes.get(scope) ?? scopeIndexes.size;
    scopeIndexes.set(scope, index);
    return index;
  };

  const serializeEntry = (entry: StackEntry): SavedEntry => ({
    id: entry.id,
    url: entry.url,
    state: omitIfEmpty(entry.state),
    steps: omitIfEmpty(entry.steps),
    label: entry.customLabel,
    redirectedFrom: entry.redirectedFrom,
    results: omitIfEmpty(entry.results.pending.filter((result) => isJson(result))),
    view: omitIfEmpty(entry.viewState),
    graphs: omitIfEmpty(entry.graph.chain.map(indexOfScope)),
  });

  const stacks = [...state.stacks]
    .filter(([, stack]) => stack.length)
    .map(([tab, stack]) => ({ tab, entries: stack.map(serializeEntry) }));
  const graphs = [...scopeIndexes.keys()].map(({ route, state }) => ({ route, state }));
  const saved: SavedState = {
    version: allEntries(state).some(({ steps }) => steps.length) ? 2 : 1,
    tab: state.tab,
    stacks,
    graphs: omitIfEmpty(graphs),
    state: omitIfEmpty(rootScope.state),
  };
  // The round trip drops the `undefined` properties, and shares no object with the live entries.
  return JSON.parse(JSON.stringify(saved)) as SavedState;
}
