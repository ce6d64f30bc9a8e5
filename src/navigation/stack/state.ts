import { SegueError } from '../../support/segue-error.js';
import type { StackEntry } from '../entries/stack-entry.js';
import { MAX_STACK_DEPTH } from '../limits.js';
import { PRESENTATIONS } from '../routes/presentations.js';
import type { RouteTable } from '../routes/route-table.js';

/** A tab's entries, bottom first. */
export type Stack = readonly StackEntry[];

/** Every stack of a navigator. A state is immutable: each command that commits makes a new one. */
export interface NavState {
  /** The current tab's route. */
  readonly tab: string;
  /** The stacks, by the routes of their tabs. A tab that has never been opened has none. */
  readonly stacks: ReadonlyMap<string, Stack>;
}

/** The key of the only stack in an app with no tabs. */
export const NO_TAB = '';

export const EMPTY_STATE: NavState = { tab: NO_TAB, stacks: new Map() };

export const stackOf = (state: NavState, tab = state.tab): Stack => state.stacks.get(tab) ?? [];

/** The current entry. There is none until the navigator has started. */
export const topOf = (state: NavState): StackEntry | undefined => stackOf(state).at(-1);

export const allEntries = (state: NavState): StackEntry[] => [...state.stacks.values()].flat();

/** Returns a copy of `state` in which `tab` is current and has `stack`. */
export const withStack = (state: NavState, stack: Stack, tab = state.tab): NavState => ({
  tab,
  stacks: new Map(state.stacks).set(tab, stack),
});

export const tabRoutes = (table: RouteTable): string[] => table.tabs.map(({ route }) => route);

export const firstTab = (table: RouteTable): string => table.tabs[0]?.route ?? NO_TAB;

/** The tab for a stack that belonged to `tab` before the destinations changed or were reloaded. */
export function tabForStack(table: RouteTable, tab: string, stack: Stack): string {
  if (tabRoutes(table).includes(tab)) return tab;
  return stack[0]?.destination.tab?.route ?? firstTab(table);
}

/**
 * The tab that Back switches to instead of popping, if any. From the root of any other tab, Back
 * goes to the first tab, so that the user always leaves the app from the same screen.
 */
export function backTab(state: NavState, table: RouteTable): string | undefined {
  const tab = firstTab(table);
  return stackOf(state).length <= 1 && state.tab !== tab ? tab : undefined;
}

export function checkStackDepth(depth: number): void {
  if (depth <= MAX_STACK_DEPTH) return;
  throw new SegueError(
    'stack-too-deep',
    `A stack of ${depth} entries is over the limit of ${MAX_STACK_DEPTH}. Navigate with replace or popUpTo.`,
  );
}

/** The entries of `state` that lie above the part that each stack shares with `other`, top first. */
function divergingEntries(state: NavState, other: NavState): StackEntry[] {
  const tabs = new Set([state.tab, ...state.stacks.keys()]);
  return [...tabs].flatMap((tab) => {
    const stack = stackOf(state, tab);
    const otherStack = stackOf(other, tab);
    if (stack === otherStack) return [];
    let shared = 0;
    while (shared < stack.length && stack[shared] === otherStack[shared]) shared++;
    return stack.slice(shared).reverse();
  });
}

/** The entries that `before` has and `after` lacks: the current tab's first, and top first. */
export function removedEntries(before: NavState, after: NavState): StackEntry[] {
  const addedOrMoved = new Set(divergingEntries(after, before));
  return divergingEntries(before, after).filter((entry) => !addedOrMoved.has(entry));
}

/** The entries that `after` has and `before` lacks. */
export const addedEntries = (before: NavState, after: NavState): StackEntry[] =>
  removedEntries(after, before);

/** Whether an entry or match opens over the screen beneath it, which stays visible. */
export const isOverlay = ({ destination }: Pick<StackEntry, 'destination'>): boolean =>
  PRESENTATIONS[destination.presentation].isOverlay;

/**
 * The entries on screen, bottom first: the topmost that is not an overlay, and the overlays above
 * it. In a wide host, the nearest screen beneath a detail is shown beside it.
 */
export function visibleEntries(stack: Stack, isWide: boolean): StackEntry[] {
  const baseIndex = stack.findLastIndex((entry) => !isOverlay(entry));
  const visible = stack.slice(Math.max(baseIndex, 0));
  if (!isWide || stack[baseIndex]?.destination.presentation !== 'detail') return visible;
  const parent = stack.findLast(({ destination }) => destination.presentation === 'screen');
  return parent ? [parent, ...visible] : visible;
}
