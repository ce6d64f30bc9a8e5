import { SegueError } from '../../support/segue-error.js';
import type { Result } from '../entries/result-queue.js';
import type { GraphLifetime } from '../entries/scope.js';
import type { StackEntry, ViewMemory } from '../entries/stack-entry.js';
import { isJson, isPlainObject } from '../json.js';
import { MAX_DEPTH, MAX_SAVED_SIZE } from '../limits.js';
import type { NavState } from './state.js';

type State = Record<string, unknown>;

export interface SavedEntry {
  id: string;
  url: string;
  state?: State;
  label?: string;
  redirectedFrom?: string;
  /** Results that no one has received yet. */
  results?: Result[];
  view?: ViewMemory;
  /** The scopes of its graphs, as positions in `SavedState.graphs`. */
  graphs?: number[];
}

/** What `save()` gives. Every later release opens it. */
export interface SavedState {
  version: 1;
  tab: string;
  stacks: { tab: string; entries: SavedEntry[] }[];
  graphs?: { route: string; state?: State }[];
  /** The state of the navigator's own scope. */
  state?: State;
}

const unlessEmpty = <T extends object>(value: T) => (Object.keys(value).length ? value : undefined);

export function saveState({ tab, stacks }: NavState, root: GraphLifetime): SavedState {
  const scopes = new Map<GraphLifetime, number>();
  const positionOf = (scope: GraphLifetime) => {
    if (!scopes.has(scope)) scopes.set(scope, scopes.size);
    return scopes.get(scope) as number;
  };
  const saveEntry = (visit: StackEntry): SavedEntry => ({
    id: visit.id,
    url: visit.url,
    state: unlessEmpty(visit.state),
    label: visit.ownLabel,
    redirectedFrom: visit.redirectedFrom,
    results: unlessEmpty(visit.inbox.waiting.filter((result) => isJson(result))),
    view: unlessEmpty(visit.view),
    graphs: unlessEmpty(visit.graph.chain.map(positionOf)),
  });
  const saved: SavedState = {
    version: 1,
    tab,
    stacks: [...stacks]
      .filter(([, stack]) => stack.length)
      .map(([tab, stack]) => ({ tab, entries: stack.map(saveEntry) })),
    graphs: unlessEmpty([...scopes.keys()].map(({ route, state }) => ({ route, state }))),
    state: unlessEmpty(root.state),
  };
  return JSON.parse(JSON.stringify(saved)) as SavedState;
}

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isState: Check = (value) => isPlainObject(value) && isJson(value);
const maybe = (check: Check) => (value: unknown) => value === undefined || check(value);
const listOf = (check: Check) => (value: unknown) =>
  Array.isArray(value) && value.length <= MAX_DEPTH && value.every(check);
const shape = (fields: Record<string, Check>) => (value: unknown) =>
  isPlainObject(value) && Object.entries(fields).every(([name, check]) => check(value[name]));

const isSavedEntry = shape({
  id: isText,
  url: isText,
  state: maybe(isState),
  label: maybe(isText),
  redirectedFrom: maybe(isText),
  results: maybe(listOf(shape({ route: isText }))),
  view: maybe(shape({ scroll: maybe(listOf(Number.isFinite)), transition: maybe(isText) })),
  graphs: maybe(listOf(Number.isInteger)),
});

const isSavedState = shape({
  version: (version) => version === 1,
  tab: isText,
  stacks: listOf(shape({ tab: isText, entries: listOf(isSavedEntry) })),
  graphs: maybe(listOf(shape({ route: isText, state: maybe(isState) }))),
  state: maybe(isState),
});

/** Checks what came from storage or from the app, as an object or as JSON text. */
export function readSavedState(source: unknown): SavedState {
  function refuse(problem: string): never {
    throw new SegueError(
      'bad-saved-state',
      `The saved state ${problem}, so it was not restored. Pass what save() gave, unchanged.`,
    );
  }

  let value = source;
  if (typeof source === 'string') {
    if (source.length > MAX_SAVED_SIZE) refuse(`is over ${MAX_SAVED_SIZE} characters`);
    try {
      value = JSON.parse(source);
    } catch {
      refuse('is not JSON');
    }
  }
  if (isPlainObject(value) && typeof value.version === 'number' && value.version > 1) {
    refuse(`has version ${value.version}, from a later release`);
  }
  if (!isSavedState(value)) refuse('is damaged');
  const saved = value as SavedState;
  const ids = saved.stacks.flatMap(({ entries }) => entries.map(({ id }) => id));
  if (new Set(ids).size < ids.length) refuse('holds an entry twice');
  return saved;
}
