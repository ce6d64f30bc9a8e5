import { SegueError } from '../../support/segue-error.js';
import type { Action } from '../commands/commands.js';
import type { StackEntry } from '../entries/stack-entry.js';
import type { Match } from '../routes/route-table.js';
import { patternOf, urlOf, type RouteLike } from '../routes/route.js';
import type { BackOptions } from '../types/index.js';
import { chainOnTab, navigate, open, setStack } from './navigate.js';
import { depthAfterPop } from './pop-target.js';
import {
  isSameScreen,
  openTab,
  pushAll,
  type Outcome,
  type ReduceContext,
} from './reduce-context.js';
import {
  backTab,
  checkStackDepth,
  EMPTY_STATE,
  stackOf,
  tabForStack,
  tabRoutes,
  topOf,
  withStack,
  type NavState,
  type Stack,
} from './state.js';
import { traverse } from './traverse.js';

/**
 * Returns the state that `action` leads to, or `undefined` if there is nothing to do. It changes
 * neither `state` nor its entries, so the outcome can be dropped if a guard objects.
 */
export function reduce(
  state: NavState,
  action: Action,
  context: ReduceContext,
): Outcome | undefined {
  const match = (url: RouteLike) => context.table.match(urlOf(url), topOf(state)?.url);

  switch (action.type) {
    case 'navigate':
      return navigate(state, match(action.url), action.options, context);
    case 'back':
      return undoStep(state, action.options) ?? back(state, action.options, context);
    case 'up':
      return up(state, context);
    case 'setStack':
      if (!Array.isArray(action.urls) || !action.urls.length) {
        throw new SegueError('bad-url', 'setStack() needs a list of URLs, such as ["/"].');
      }
      checkStackDepth(action.urls.length);
      return setStack(state, action.urls.map(match), context);
    case 'selectTab':
      return selectTab(state, patternOf(action.route), context);
    case 'open':
      return open(state, context.withParents(context.matchLink(action.uri)), action.onTop, context);
    case 'restore': {
      const restored = context.restore(action.saved);
      if (action.traversal) return traverse(restored, action.traversal, context);
      return { state: restored, kind: 'start' };
    }
    case 'rematch':
      return rematch(state, context);
    case 'redirect':
      return redirect(state, action.action, match(action.url), context);
    case 'traverse':
      return traverse(state, action, context);
  }
}

/** Undoes the top entry's latest step. A Back that has a target or a result is meant to pop. */
function undoStep(state: NavState, options: BackOptions): Outcome | undefined {
  const top = topOf(state);
  if (!top?.steps.length || options.to || 'result' in options) return undefined;
  return { state, kind: 'pop', steps: new Map([[top, top.steps.slice(0, -1)]]) };
}

function back(
  state: NavState,
  { to, inclusive }: BackOptions,
  context: ReduceContext,
): Outcome | undefined {
  const tab = to ? undefined : backTab(state, context.table);
  if (tab !== undefined) {
    const switched = withStack(state, openTab(state, tab, context), tab);
    return { state: switched, kind: 'pop', isBackToFirstTab: true };
  }
  const stack = stackOf(state);
  const depth = to ? depthAfterPop(stack, to, inclusive, context.table) : stack.length - 1;
  if (depth === undefined) return undefined;
  // The last entry is never popped.
  return { state: withStack(state, stack.slice(0, Math.max(depth, 1))), kind: 'pop' };
}

/** Goes back or, from the only entry of a stack, replaces that entry with its parents. */
function up(state: NavState, context: ReduceContext): Outcome | undefined {
  const [root, second] = stackOf(state);
  if (!root || second) return back(state, {}, context);
  const parents = chainOnTab(context.withParents(root.match), state.tab, context).slice(0, -1);
  if (!parents.length) return undefined;
  return { state: withStack(state, pushAll([], parents, context)), kind: 'pop' };
}

function selectTab(state: NavState, tab: string, context: ReduceContext): Outcome {
  const tabs = tabRoutes(context.table);
  if (!tabs.includes(tab)) {
    const hint = tabs.length ? `Use one of: ${tabs.join(', ')}.` : 'Declare it as a tab graph.';
    throw new SegueError('no-tab', `"${tab}" is not a tab. ${hint}`);
  }
  const stack = openTab(state, tab, context);
  return tab === state.tab
    ? { state: withStack(state, stack.slice(0, 1)), kind: 'pop' }
    : { state: withStack(state, stack, tab), kind: 'tab' };
}

/**
 * Matches every entry's URL again, after the destinations have changed. An entry is replaced if its
 * URL now belongs to another destination, and dropped if it belongs to none.
 */
function rematch(before: NavState, context: ReduceContext): Outcome {
  const { table } = context;
  const rematchStack = (tab: string): Stack => {
    const stack: StackEntry[] = [];
    for (const entry of stackOf(before, tab)) {
      const match = table.find(entry.url);
      if (match?.destination === entry.destination) stack.push(entry);
      else if (match) stack.push(context.createEntry(match, stack));
    }
    return stack;
  };

  let state = EMPTY_STATE;
  for (const tab of tabRoutes(table)) {
    if (tab !== before.tab) state = withStack(state, rematchStack(tab), tab);
  }
  const stack = rematchStack(before.tab);
  return { state: withStack(state, stack, tabForStack(table, before.tab, stack)), kind: 'reset' };
}

/** Does `action` again, but ends at `match`, to which a guard has redirected it. */
function redirect(
  state: NavState,
  action: Action,
  match: Match,
  context: ReduceContext,
): Outcome | undefined {
  if (action.type === 'open') {
    // The screen that was refused must not come back as a parent, as the start otherwise would.
    const refused = context.matchLink(action.uri).routeKey;
    const chain = context
      .withParents(match)
      .filter((link) => link === match || link.routeKey !== refused);
    return open(state, chain, action.onTop, context);
  }

  const isAlreadyThere = isSameScreen(topOf(state), match);
  if (action.type === 'navigate') {
    // A redirect to the screen that is already on top, such as sign-in, must not push another.
    const singleTop = action.options.singleTop || isAlreadyThere;
    return navigate(state, match, { ...action.options, singleTop }, context);
  }
  // A user who is sent back to where they are stays there, with whatever they have typed.
  if (isAlreadyThere && action.type !== 'rematch') return undefined;

  const outcome = reduce(state, action, context);
  if (!outcome) return undefined;
  if (outcome.state.tab !== state.tab && topOf(state)) {
    // The tab that was asked for keeps its stack, for when the guard lets the user in.
    return navigate(state, match, {}, context);
  }
  // The redirect takes the place of the refused screen, or pops it if the same screen is beneath.
  const beneath = stackOf(outcome.state).at(-2);
  const options = isSameScreen(beneath, match)
    ? { popUpTo: beneath, singleTop: true }
    : { replace: true };
  return { ...navigate(outcome.state, match, options, context), kind: outcome.kind };
}
