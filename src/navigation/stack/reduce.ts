import { SegueError } from '../../support/segue-error.js';
import type { Action } from '../commands/commands.js';
import type { StackEntry } from '../entries/stack-entry.js';
import { sameJson } from '../json.js';
import { NOT_FOUND } from '../routes/pattern.js';
import type { Match, RouteTable } from '../routes/route-table.js';
import { patternOf, urlOf } from '../routes/route.js';
import type { BackOptions, NavigateOptions, NavKind } from '../types.js';
import { depthAfterPop, isEntry } from './pop-target.js';
import type { SavedState } from './saved-state.js';
import type { NavState } from './state.js';
import {
  backTab,
  checkDepth,
  EMPTY_STATE,
  firstTab,
  isOverlay,
  stackOf,
  topOf,
  withStack,
} from './state.js';
import { revisit } from './traverse.js';

/** What `reduce` needs to know and to make. It changes nothing that exists. */
export interface World {
  table: RouteTable;
  /** Whether the opener must outlive the push, as it waits for a result. */
  keepsOverlays: boolean;
  /** A new visit, which shares the scopes of its graphs with the visits `beneath`. */
  create(match: Match, beneath: readonly StackEntry[], id?: string): StackEntry;
  /** The stack that a deep link builds. */
  withParents(match: Match): Match[];
  matchLink(uri: string): Match;
  revive(saved: SavedState): NavState;
}

export interface Outcome {
  state: NavState;
  kind: NavKind;
  /** New arguments for the visit that ends on top. */
  retarget?: Match;
  isBackToFirstTab?: boolean;
}

const isSamePlace = (visit: StackEntry | undefined, match: Match) =>
  visit?.destination === match.destination && sameJson(visit.args, match.args);

function pushed(
  stack: readonly StackEntry[],
  matches: readonly Match[],
  world: World,
): StackEntry[] {
  checkDepth(stack.length + matches.length);
  const grown = [...stack];
  for (const match of matches) grown.push(world.create(match, grown));
  return grown;
}

/** A tab's stack, which begins at the tab's start when it is first opened. */
function openedStack(state: NavState, tab: string, world: World): readonly StackEntry[] {
  const stack = stackOf(state, tab);
  const start = world.table.graphs.get(tab)?.start;
  return stack.length || !start ? stack : pushed([], [world.table.match(start)], world);
}

function navigate(state: NavState, match: Match, options: NavigateOptions, world: World): Outcome {
  const { popUpTo, inclusive, replace, singleTop } = options;
  let stack = stackOf(state);
  if (!stack.length) return setStack(state, world.withParents(match), world);

  // Visits that make way hand their graphs' scopes on, unless the graph itself is popped.
  let neighbours = stack;
  if (popUpTo) {
    stack = stack.slice(0, depthAfterPop(stack, popUpTo, inclusive, world.table));
    const target = isEntry(popUpTo) ? '' : patternOf(popUpTo);
    if (target === NOT_FOUND) state = { ...EMPTY_STATE, tab: state.tab };
    if (target === NOT_FOUND || world.table.graphs.has(target)) neighbours = stack;
  }
  const isSingle = () => singleTop && stack.at(-1)?.destination === match.destination;
  if (replace && !isSingle()) stack = stack.slice(0, -1);
  if (!isOverlay(match) && !world.keepsOverlays) {
    stack = stack.slice(0, stack.findLastIndex((visit) => !isOverlay(visit)) + 1);
  }

  const kind = replace ? 'replace' : 'push';
  const tab = match.destination.tab?.route ?? state.tab;
  if (tab !== state.tab) {
    state = withStack(state, stack);
    const isFirstVisit = !stackOf(state, tab).length;
    const root = world.table.find(match.destination.tab?.start ?? '');
    stack =
      isFirstVisit && root?.destination === match.destination ? [] : openedStack(state, tab, world);
    const switched = replace ? 'replace' : 'tab';
    if (isSamePlace(stack.at(-1), match) || isSingle()) {
      return { state: withStack(state, stack, tab), kind: switched, retarget: match };
    }
    const grown = withStack(state, pushed(stack, [match], world), tab);
    return { state: grown, kind: stack.length ? kind : switched };
  }
  if (isSingle()) return { state: withStack(state, stack), kind: 'pop', retarget: match };
  checkDepth(stack.length + 1);
  return { state: withStack(state, [...stack, world.create(match, neighbours)]), kind };
}

function back(state: NavState, { to, inclusive }: BackOptions, world: World): Outcome | undefined {
  const tab = to ? undefined : backTab(state, world.table);
  if (tab !== undefined) {
    const switched = withStack(state, openedStack(state, tab, world), tab);
    return { state: switched, kind: 'pop', isBackToFirstTab: true };
  }
  const stack = stackOf(state);
  const depth = to ? depthAfterPop(stack, to, inclusive, world.table) : stack.length - 1;
  if (depth === undefined) return undefined;
  return { state: withStack(state, stack.slice(0, Math.max(depth, 1))), kind: 'pop' };
}

function up(state: NavState, world: World): Outcome | undefined {
  const [only, second] = stackOf(state);
  if (second || !only) return back(state, {}, world);
  const parents = world.withParents(only.match).slice(0, -1);
  if (!parents.length) return undefined;
  return { state: withStack(state, pushed([], parents, world)), kind: 'pop' };
}

function setStack(state: NavState, matches: readonly Match[], world: World): Outcome {
  const named = matches.find(({ destination }) => destination.tab)?.destination.tab?.route;
  const tab = named ?? (topOf(state) ? state.tab : firstTab(world.table));
  const stack = stackOf(state, tab);
  const differs = matches.findIndex((match, index) => !isSamePlace(stack[index], match));
  const common = differs < 0 ? matches.length : differs;
  const rewritten = pushed(stack.slice(0, common), matches.slice(common), world);
  return { state: withStack(state, rewritten, tab), kind: 'reset' };
}

/** Opens a deep link: the last of `chain`, on top of its parents. */
function open(state: NavState, chain: Match[], onTop: boolean | undefined, world: World): Outcome {
  const match = chain.at(-1) as Match;
  if (!onTop || !topOf(state)) return setStack(state, chain, world);
  const tab = match.destination.tab?.route ?? state.tab;
  const stack = stackOf(state, tab);
  const present = new Set(stack.map(({ destination }) => destination));
  const missing = isSamePlace(stack.at(-1), match)
    ? []
    : chain.filter((link) => link === match || !present.has(link.destination));
  return { state: withStack(state, pushed(stack, missing, world), tab), kind: 'push' };
}

function selectTab(state: NavState, tab: string, world: World): Outcome {
  const tabs = world.table.tabs.map(({ route }) => route);
  if (!tabs.includes(tab)) {
    const mend = tabs.length ? `Use one of: ${tabs.join(', ')}.` : 'Declare it as a tab graph.';
    throw new SegueError('no-tab', `"${tab}" is not a tab. ${mend}`);
  }
  const stack = openedStack(state, tab, world);
  return tab === state.tab
    ? { state: withStack(state, stack.slice(0, 1)), kind: 'pop' }
    : { state: withStack(state, stack, tab), kind: 'tab' };
}

/** Gives each visit the destination that its URL has now. A visit with none is dropped. */
function rematch(before: NavState, world: World): Outcome {
  const rematched = (stack: readonly StackEntry[]) => {
    const kept: StackEntry[] = [];
    for (const visit of stack) {
      const match = world.table.find(visit.url);
      if (match?.destination === visit.destination) kept.push(visit);
      else if (match) kept.push(world.create(match, kept));
    }
    return kept;
  };
  const tabs = world.table.tabs.map(({ route }) => route);
  let state = EMPTY_STATE;
  for (const tab of tabs.filter((other) => other !== before.tab)) {
    state = withStack(state, rematched(stackOf(before, tab)), tab);
  }
  const stack = rematched(stackOf(before));
  const tab = tabs.includes(before.tab) ? before.tab : stack[0]?.destination.tab?.route;
  state = withStack(state, stack, tab ?? firstTab(world.table));
  return { state, kind: 'reset' };
}

function redirect(state: NavState, action: Action, match: Match, world: World) {
  if (action.type === 'open') {
    // The screen that was refused must not come back as a parent, as the start otherwise would.
    const refused = world.matchLink(action.uri).destination;
    const isAllowed = (link: Match) => link === match || link.destination !== refused;
    return open(state, world.withParents(match).filter(isAllowed), action.onTop, world);
  }
  if (action.type === 'navigate') {
    // A redirect to the screen that is already up, such as sign-in, must not stack another.
    const singleTop = action.options.singleTop || isSamePlace(topOf(state), match);
    return navigate(state, match, { ...action.options, singleTop }, world);
  }
  // Sent back to where they are, the user stays, with whatever they have typed.
  if (action.type !== 'rematch' && isSamePlace(topOf(state), match)) return undefined;
  const outcome = reduce(state, action, world);
  if (!outcome) return undefined;
  const stack = stackOf(outcome.state);
  if (outcome.state.tab !== state.tab && topOf(state)) {
    // The tab that was asked for keeps its stack, for when the guard lets the user in.
    return navigate(state, match, {}, world);
  }
  const isBeneath = isSamePlace(stack.at(-2), match);
  const options = isBeneath ? { popUpTo: stack.at(-2), singleTop: true } : { replace: true };
  return { ...navigate(outcome.state, match, options, world), kind: outcome.kind };
}

/** The state that `action` leads to, or `undefined` when there is nothing to do. */
export function reduce(state: NavState, action: Action, world: World): Outcome | undefined {
  const match = (url: Parameters<typeof urlOf>[0]) =>
    world.table.match(urlOf(url), topOf(state)?.url);

  switch (action.type) {
    case 'navigate':
      return navigate(state, match(action.url), action.options, world);
    case 'back':
      return back(state, action.options, world);
    case 'up':
      return up(state, world);
    case 'setStack':
      if (!Array.isArray(action.urls) || !action.urls.length) {
        throw new SegueError('bad-url', 'setStack() needs a list of URLs, such as ["/"].');
      }
      checkDepth(action.urls.length);
      return setStack(state, action.urls.map(match), world);
    case 'selectTab':
      return selectTab(state, patternOf(action.route), world);
    case 'open':
      return open(state, world.withParents(world.matchLink(action.uri)), action.onTop, world);
    case 'restore': {
      const revived = world.revive(action.saved);
      return action.then ? revisit(revived, action.then, world) : { state: revived, kind: 'start' };
    }
    case 'rematch':
      return rematch(state, world);
    case 'redirect':
      return redirect(state, action.action, match(action.url), world);
    case 'revisit':
      return revisit(state, action, world);
  }
}
