import type { StackEntry } from '../entries/stack-entry.js';
import type { Step } from '../entries/steps.js';
import { isSameJson } from '../json.js';
import type { Match, RouteTable } from '../routes/route-table.js';
import type { NavKind } from '../types/index.js';
import type { SavedState } from './saved-state.js';
import { checkStackDepth, stackOf, type NavState, type Stack } from './state.js';

/** What the reducer needs besides the state. It may create entries, but it never changes one. */
export interface ReduceContext {
  table: RouteTable;
  /** Whether a push leaves dialogs and sheets open, because one of them may be awaiting its result. */
  keepsOverlays: boolean;
  /** Creates an entry that shares the scopes of its graphs with the entries `beneath` it. */
  createEntry(match: Match, beneath: Stack, id?: string): StackEntry;
  /** Creates the entries of saved state. */
  restore(saved: SavedState): NavState;
  /** Finds the destination for a deep link. */
  matchLink(uri: string): Match;
  /** Returns the stack that a deep link to `match` builds, bottom first. */
  withParents(match: Match): Match[];
}

/** What an action would lead to, if its guards allow it. */
export interface Outcome {
  state: NavState;
  kind: NavKind;
  /** New arguments for an existing entry that ends up on top, as with `singleTop`. */
  topMatch?: Match;
  /** The steps that entries are left with, when Back or Forward may have changed them. */
  steps?: ReadonlyMap<StackEntry, readonly Step[]>;
  /** Whether this is a Back that switches to the first tab instead of popping. */
  isBackToFirstTab?: boolean;
}

/** Whether `entry` already has the destination and the arguments of `match`. */
export const isSameScreen = (entry: StackEntry | undefined, match: Match): boolean =>
  entry?.destination === match.destination && isSameJson(entry.args, match.args);

/** Returns a copy of `stack` with a new entry on top for each match. */
export function pushAll(stack: Stack, matches: readonly Match[], context: ReduceContext): Stack {
  checkStackDepth(stack.length + matches.length);
  const result = [...stack];
  for (const match of matches) result.push(context.createEntry(match, result));
  return result;
}

/** Returns a tab's stack or, if the tab has not been opened yet, a new one with the tab's start. */
export function openTab(state: NavState, tab: string, context: ReduceContext): Stack {
  const stack = stackOf(state, tab);
  const start = context.table.graphs.get(tab)?.start;
  return stack.length || !start ? stack : pushAll([], [context.table.match(start)], context);
}
