import type { StackEntry } from '../entries/stack-entry.js';
import type { RouteTable } from '../routes/route-table.js';
import { backTab, stackOf, type NavState } from './state.js';

/** The entry that `back()` would show. A tab that has not been opened yet has none. */
export function backTargetOf(navigator: {
  readonly state: NavState;
  readonly table: RouteTable;
}): StackEntry | undefined {
  const { state, table } = navigator;
  const tab = backTab(state, table);
  return tab === undefined ? stackOf(state).at(-2) : stackOf(state, tab).at(-1);
}
