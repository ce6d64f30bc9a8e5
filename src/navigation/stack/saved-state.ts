// The format of saved state. Apps and browsers store it, so its keys must not change: a new shape
// needs a new version, a migration, and a fixture beside the old one.
//
// Version 2 adds `steps`. An entry of version 1 is read as one that has none.
import { SegueError } from '../../support/segue-error.js';
import type { Step } from '../entries/steps.js';
import { isJson, isPlainObject } from '../json.js';
import { MAX_SAVED_STATE_LENGTH, MAX_STACK_DEPTH } from '../limits.js';

type ScopeState = Record<string, unknown>;

/** A result that was sent to an entry, and that no `onResult()` callback has received yet. */
export interface PendingResult {
  /** The route of the screen that sent it. */
  route: string;
  value?: unknown;
}

/** What a host records about an entry's screen, so that it can rebuild the screen as it was. */
export interface ViewState {
  scroll?: [left: number, top: number];
  /** The name of the transition that the entry's push asked for. */
  transition?: string;
}

export interface SavedEntry {
  id: string;
  url: string;
  state?: ScopeState;
  /** The steps that Back can undo, oldest first, each with the values from before it. */
  steps?: readonly Step[];
  /** Present only if the app assigned a label. */
  label?: string;
  redirectedFrom?: string;
  results?: PendingResult[];
  view?: ViewState;
  /** The scopes of the entry's graphs, as indexes into `SavedState.graphs`. */
  graphs?: number[];
}

/**
 * Every stack of a navigator, as JSON. `nav.save()` returns it, and the `restore` option of
 * `createNavigator()` opens it, in this release and every later one. It does not include `extras`,
 * `data` or models.
 */
export interface SavedState {
  /** The version of the format. It is 2 if an entry has steps, which version 1 cannot hold. */
  version: 1 | 2;
  /** The current tab's route, or an empty string in an app with no tabs. */
  tab: string;
  /** Each tab's entries, bottom first. */
  stacks: { tab: string; entries: SavedEntry[] }[];
  /** The state of each graph's scope. */
  graphs?: { route: string; state?: ScopeState }[];
  /** The state of the navigator's own scope, which is outside every graph. */
  state?: ScopeState;
}

type Validator = (value: unknown) => boolean;

const isString: Validator = (value) => typeof value === 'string';

const isScopeState: Validator = (value) => isPlainObject(value) && isJson(value);

const optional = (isValid: Validator) => (value: unknown) => value === undefined || isValid(value);

const arrayOf = (isValid: Validator) => (value: unknown) =>
  Array.isArray(value) && value.length <= MAX_STACK_DEPTH && value.every(isValid);

const objectWith = (fields: Record<string, Validator>) => (value: unknown) =>
  isPlainObject(value) && Object.entries(fields).every(([name, isValid]) => isValid(value[name]));

const isViewState = objectWith({
  scroll: optional(arrayOf(Number.isFinite)),
  transition: optional(isString),
});

const isValues = arrayOf((pair) => Array.isArray(pair) && isString(pair[0]) && isJson(pair));

export const isStep = objectWith({ id: isString, args: isValues, state: isValues });

const isSavedEntry = objectWith({
  id: isString,
  url: isString,
  state: optional(isScopeState),
  steps: optional(arrayOf(isStep)),
  label: optional(isString),
  redirectedFrom: optional(isString),
  results: optional(arrayOf(objectWith({ route: isString }))),
  view: optional(isViewState),
  graphs: optional(arrayOf(Number.isInteger)),
});

const isSavedState = objectWith({
  version: (version) => version === 1 || version === 2,
  tab: isString,
  stacks: arrayOf(objectWith({ tab: isString, entries: arrayOf(isSavedEntry) })),
  graphs: optional(arrayOf(objectWith({ route: isString, state: optional(isScopeState) }))),
  state: optional(isScopeState),
});

const badSavedState = (problem: string) =>
  new SegueError(
    'bad-saved-state',
    `The saved state ${problem}, so it was not restored. Pass what save() gave, unchanged.`,
  );

function parseJson(text: string): unknown {
  if (text.length > MAX_SAVED_STATE_LENGTH) {
    throw badSavedState(`is over ${MAX_SAVED_STATE_LENGTH} characters`);
  }
  try {
    return JSON.parse(text);
  } catch {
    throw badSavedState('is not JSON');
  }
}

/** Validates saved state from storage or from the app, given as an object or as JSON text. */
export function readSavedState(source: unknown): SavedState {
  const value = typeof source === 'string' ? parseJson(source) : source;
  if (isPlainObject(value) && typeof value.version === 'number' && value.version > 2) {
    throw badSavedState(`has version ${value.version}, from a later release`);
  }
  if (!isSavedState(value)) throw badSavedState('is damaged');
  const saved = value as SavedState;
  const ids = savedEntries(saved).map(({ id }) => id);
  if (new Set(ids).size < ids.length) throw badSavedState('holds an entry twice');
  return saved;
}

export const savedEntries = ({ stacks }: SavedState): SavedEntry[] =>
  stacks.flatMap(({ entries }) => entries);
