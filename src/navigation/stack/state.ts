import { SegueError } from '../../support/segue-error.js';
import type { StackEntry } from '../entries/stack-entry.js';
import { MAX_DEPTH } from '../limits.js';
import type { RouteTable } from '../routes/route-table.js';

/** The key of the only stack in an app with no tabs. */
export const NO_TAB = '';

/** Every stack, by the route of its tab. It is never changed, only replaced. */
export interface NavState {
  readonly tab: string;
  readonly stacks: ReadonlyMap<string, readonly StackEntry[]>;
}

export const EMPTY_STATE: NavState = { tab: NO_TAB, stacks: new Map() };

export const stackOf = (state: NavState, tab = state.tab): readonly StackEntry[] =>
  state.stacks.get(tab) ?? [];

export const topOf = (state: NavState): StackEntry | undefined => stackOf(state).at(-1);

export const allEntries = (state: NavState): StackEntry[] => [...state.stacks.values()].flat();

/** `state`, switched to `tab`, which now has `stack`. */
export const withStack = (
  state: NavState,
  stack: readonly StackEntry[],
  tab = state.tab,
): NavState => ({
  tab,
  stacks: new Map(state.stacks).set(tab, stack),
});

export const firstTab = (table: RouteTable): string => table.tabs[0]?.route ?? NO_TAB;

/**
 * The tab that Back switches to instead of popping. From the root of any other tab, Back goes to
 * the first tab, so that the user always leaves the app from the same screen.
 */
export function backTab(state: NavState, table: RouteTable): string | undefined {
  const tab = firstTab(table);
  return stackOf(state).length <= 1 && state.tab !== tab ? tab : undefined;
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new SegueError(
    'stack-too-deep',
    `A stack of ${depth} entries is over the limit of ${MAX_DEPTH}. Navigate with replace or popUpTo.`,
  );
}

/** The visits of `state` that lie above what its stacks share with `other`'s: top first. */
function tips(state: NavState, other: NavState): StackEntry[] {
  return [...new Set([state.tab, ...state.stacks.keys()])].flatMap((tab) => {
    const [stack, twin] = [stackOf(state, tab), stackOf(other, tab)];
    let shared = stack === twin ? stack.length : 0;
    while (shared < stack.length && stack[shared] === twin[shared]) shared++;
    return stack.slice(shared).reverse();
  });
}

/** The visits of `before` that `after` lacks: the current tab's first, and top first. */
export function removedEntries(before: NavState, after: NavState): StackEntry[] {
  const moved = new Set(tips(after, before));
  return tips(before, after).filter((visit) => !moved.has(visit));
}

export const isOverlay = ({ destination }: Pick<StackEntry, 'destination'>): boolean =>
  destination.presentation === 'dialog' || destination.presentation === 'sheet';

/** What is on screen, bottom first: overlays, the screen beneath, and a wide detail's parent. */
export function visibleEntries(stack: readonly StackEntry[], wide: boolean): StackEntry[] {
  const base = stack.findLastIndex((visit) => !isOverlay(visit));
  const visible = stack.slice(Math.max(base, 0));
  if (!wide || stack[base]?.destination.presentation !== 'detail') return visible;
  const parent = stack.findLast(({ destination }) => destination.presentation === 'screen');
  return parent ? [parent, ...visible] : visible;
}
