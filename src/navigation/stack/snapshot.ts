import type { StackEntry } from '../entries/stack-entry.js';
import type { RouteTable } from '../routes/route-table.js';
import type { Lifecycle, Navigation, NavSnapshot } from '../types/index.js';
import { backTab, NO_TAB, stackOf, visibleEntries, type NavState, type Stack } from './state.js';

/** Derives the frozen view of the state that apps read and subscribe to. */
export function createSnapshot(
  { state, table, isWide }: { state: NavState; table: RouteTable; isWide: boolean },
  pending: Navigation | null,
): NavSnapshot {
  const stack = Object.freeze([...stackOf(state)]);
  const currentTab = state.tab === NO_TAB ? null : state.tab;
  return Object.freeze({
    stack,
    current: stack.at(-1) ?? null,
    visible: Object.freeze(visibleEntries(stack, isWide)),
    currentTab,
    canGoBack:
      stack.length > 1 ||
      !!stack[0]?.steps.length ||
      (!!currentTab && backTab(state, table) !== undefined),
    pending,
  });
}

/** Sets the `lifecycle` of the entries that were or are on screen, and returns those that changed. */
export function updateLifecycles(wasVisible: Stack, visible: Stack): StackEntry[] {
  const onScreen = new Set(visible);
  const lifecycleOf = (entry: StackEntry): Lifecycle => {
    if (entry === visible.at(-1)) return 'active';
    return onScreen.has(entry) ? 'visible' : 'covered';
  };
  const changed = [...wasVisible, ...visible].filter(
    (entry) => !entry.isRemoved && entry.lifecycle !== lifecycleOf(entry),
  );
  for (const entry of changed) entry.lifecycle = lifecycleOf(entry);
  return changed;
}
