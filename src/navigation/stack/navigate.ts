// The reducers of the actions that open screens: `navigate`, `setStack` and `open`.
import { WILDCARD } from '../routes/pattern.js';
import type { Match } from '../routes/route-table.js';
import { patternOf } from '../routes/route.js';
import type { NavigateOptions } from '../types/index.js';
import { depthAfterPop, isEntry } from './pop-target.js';
import {
  isSameScreen,
  openTab,
  pushAll,
  type Outcome,
  type ReduceContext,
} from './reduce-context.js';
import {
  checkStackDepth,
  EMPTY_STATE,
  firstTab,
  isOverlay,
  NO_TAB,
  stackOf,
  topOf,
  withStack,
  type NavState,
  type Stack,
} from './state.js';

/** Whether the top entry takes the new arguments, so that nothing is pushed. */
const reusesTop = (stack: Stack, match: Match, { singleTop }: NavigateOptions) =>
  singleTop && stack.at(-1)?.match.routeKey === match.routeKey;

/**
 * Removes what must go before `match` opens: the entries that `popUpTo` and `replace` name, and any
 * dialogs and sheets that a screen would cover.
 *
 * It also returns the entries whose graph scopes the new entry may share. Those include the removed
 * ones, so that a replace within a graph keeps the graph's state, unless the graph itself is popped.
 */
function popBeforePush(
  before: NavState,
  match: Match,
  options: NavigateOptions,
  { table, keepsOverlays }: ReduceContext,
): [state: NavState, scopeSources: Stack] {
  const { popUpTo, inclusive, replace } = options;
  let state = before;
  let stack = stackOf(before);
  let scopeSources = stack;
  if (popUpTo) {
    stack = stack.slice(0, depthAfterPop(stack, popUpTo, inclusive, table));
    const target = isEntry(popUpTo) ? '' : patternOf(popUpTo);
    if (target === WILDCARD) state = EMPTY_STATE;
    if (target === WILDCARD || table.graphs.has(target)) scopeSources = stack;
  }
  if (replace && !reusesTop(stack, match, options)) stack = stack.slice(0, -1);
  if (!isOverlay(match) && !keepsOverlays) {
    stack = stack.slice(0, stack.findLastIndex((entry) => !isOverlay(entry)) + 1);
  }
  return [withStack(state, stack, before.tab), scopeSources];
}

/** Switches to the tab that `match` belongs to, and opens it there unless it is already on top. */
function navigateToTab(
  state: NavState,
  tab: string,
  match: Match,
  options: NavigateOptions,
  context: ReduceContext,
): Outcome {
  // A link to the start of an unopened tab becomes the tab's root, with the link's own arguments.
  const start = context.table.find(match.destination.tab?.start ?? '');
  const becomesRoot = !stackOf(state, tab).length && start?.routeKey === match.routeKey;
  const stack = becomesRoot ? [] : openTab(state, tab, context);

  const kindOfSwitch = options.replace ? 'replace' : 'tab';
  if (isSameScreen(stack.at(-1), match) || reusesTop(stack, match, options)) {
    return { state: withStack(state, stack, tab), kind: kindOfSwitch, topMatch: match };
  }
  const kindOfPush = options.replace ? 'replace' : 'push';
  return {
    state: withStack(state, pushAll(stack, [match], context), tab),
    kind: stack.length ? kindOfPush : kindOfSwitch,
  };
}

export function navigate(
  before: NavState,
  match: Match,
  options: NavigateOptions,
  context: ReduceContext,
): Outcome {
  // With no stack to push on, the URL is treated as a deep link.
  if (!topOf(before)) return setStack(before, context.withParents(match), context);

  const [state, scopeSources] = popBeforePush(before, match, options, context);
  const tab = match.destination.tab?.route ?? state.tab;
  if (tab !== state.tab) return navigateToTab(state, tab, match, options, context);

  const stack = stackOf(state);
  if (reusesTop(stack, match, options)) return { state, kind: 'pop', topMatch: match };
  checkStackDepth(stack.length + 1);
  return {
    state: withStack(state, [...stack, context.createEntry(match, scopeSources)]),
    kind: options.replace ? 'replace' : 'push',
  };
}

/** Rewrites the stack of the first tab that `matches` name, and keeps the entries that agree. */
export function setStack(
  state: NavState,
  matches: readonly Match[],
  context: ReduceContext,
): Outcome {
  const namedTab = matches.find(({ destination }) => destination.tab)?.destination.tab?.route;
  const tab = namedTab ?? (topOf(state) ? state.tab : firstTab(context.table));
  const stack = stackOf(state, tab);
  const firstDifference = matches.findIndex((match, index) => !isSameScreen(stack[index], match));
  const keptCount = firstDifference < 0 ? matches.length : firstDifference;
  const rewritten = pushAll(stack.slice(0, keptCount), matches.slice(keptCount), context);
  return { state: withStack(state, rewritten, tab), kind: 'reset' };
}

/**
 * Fits a screen and its parents to a tab. Parents that belong to another tab give way to this tab's
 * start, so that Up cannot lead to a screen on the wrong stack.
 */
export function chainOnTab(
  chain: readonly Match[],
  tab: string | undefined,
  { table }: ReduceContext,
): readonly Match[] {
  const start = table.find(table.graphs.get(tab ?? NO_TAB)?.start ?? '');
  const kept = chain.filter(({ destination }) => (destination.tab?.route ?? tab) === tab);
  if (!start || kept.length === chain.length) return chain;
  return kept.some(({ routeKey }) => routeKey === start.routeKey) ? kept : [start, ...kept];
}

/**
 * Opens a deep link.
 *
 * @param chain - The link's parents, bottom first, followed by the link's own screen.
 * @param onTop - Keeps the stack that is there, and pushes the link and the parents that it lacks.
 */
export function open(
  state: NavState,
  chain: readonly Match[],
  onTop: boolean | undefined,
  context: ReduceContext,
): Outcome {
  const target = chain.at(-1);
  const ownTab = target?.destination.tab?.route;
  if (!onTop || !target || !topOf(state)) {
    return setStack(state, chainOnTab(chain, ownTab, context), context);
  }
  const tab = ownTab ?? state.tab;
  const stack = stackOf(state, tab);
  const present = new Set(stack.map(({ match }) => match.routeKey));
  const missing = isSameScreen(stack.at(-1), target)
    ? []
    : chainOnTab(chain, tab, context).filter(
        (match) => match === target || !present.has(match.routeKey),
      );
  return { state: withStack(state, pushAll(stack, missing, context), tab), kind: 'push' };
}
