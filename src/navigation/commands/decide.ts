import { SegueError } from '../../support/segue-error.js';
import type { GuardList } from '../entries/guard-list.js';
import type { SharedScope } from '../entries/scope.js';
import type { EntryOwner, StackEntry } from '../entries/stack-entry.js';
import { MAX_REDIRECTS } from '../limits.js';
import { matchLink } from '../routes/match-link.js';
import { withParents } from '../routes/parents.js';
import type { Match } from '../routes/route-table.js';
import { EntryFactory } from '../stack/entry-factory.js';
import type { Outcome, ReduceContext } from '../stack/reduce-context.js';
import { reduce } from '../stack/reduce.js';
import { addedEntries, removedEntries, stackOf, topOf, type NavState } from '../stack/state.js';
import type { Guard, Navigation } from '../types/index.js';
import type { GuardedWork } from './command-queue.js';
import type { Action, Command, Commit } from './commands.js';
import { askGuards, enterGuards } from './guards.js';

/** What `decide()` reads from the navigator. All but `state` can change while a guard is pending. */
export interface NavigatorView extends EntryOwner {
  readonly state: NavState;
  readonly start: Match | undefined;
  readonly isWide: boolean;
  readonly guards: GuardList;
}

interface DecideOptions {
  signal: AbortSignal;
  rootScope: SharedScope;
  /** Asked before any guard, about the command's own navigation and about each redirect. */
  beforeGuards: (navigation: Navigation) => boolean | undefined;
  toAppUrl: ((link: URL) => string | undefined) | undefined;
}

/** What a command comes to. It has no `commit` if no entry is added, removed or uncovered. */
interface Decision {
  outcome: Outcome;
  commit?: Commit;
}

/**
 * Takes a command through the reducer, its guards and their redirects, without changing the
 * navigator. It returns `undefined` if the command is vetoed or has nothing to do.
 */
export function* decide(
  core: NavigatorView,
  command: Command,
  { signal, rootScope, beforeGuards, toAppUrl }: DecideOptions,
): GuardedWork<Decision | undefined> {
  const before = core.state;
  const from = topOf(before) ?? null;
  const factory = new EntryFactory(core, rootScope);
  const createContext = (): ReduceContext => ({
    table: core.table,
    keepsOverlays: !!command.resolveResult,
    createEntry: (match, beneath, id) => factory.create(match, beneath, id),
    restore: (saved) => factory.restore(saved, core.table),
    matchLink: (uri) => matchLink(uri, core.table, toAppUrl),
    withParents: (match) =>
      withParents(core.table, match, core.start, (error) => core.report(error)),
  });
  /** The URLs that guards have redirected from, in order. */
  const refusedUrls: string[] = [];
  /** The entries whose leave guards have been asked, so that a redirect does not ask them again. */
  const alreadyAsked = new Set<StackEntry>();
  let { action } = command;

  try {
    while (refusedUrls.length < MAX_REDIRECTS) {
      const outcome = reduceOrRestart(core, action, createContext());
      const to = outcome && topOf(outcome.state);
      if (!outcome || !to) return undefined;
      const removed = removedEntries(before, outcome.state);
      if (to === from && !removed.length && !factory.created.size) return { outcome };

      if (factory.created.has(to)) {
        to.redirectedFrom = refusedUrls[0] ?? to.redirectedFrom;
        if (command.action.type === 'navigate') to.extras = command.action.options.extras;
      }
      const navigation = Object.freeze({ from, to, kind: from ? outcome.kind : 'start' });
      // An entry whose destination is gone cannot refuse to leave.
      const leaving =
        command.action.type === 'rematch'
          ? []
          : removed.filter((entry) => !alreadyAsked.has(entry));
      const guards: Guard[] = [
        () => beforeGuards(navigation),
        ...leaving.flatMap((entry) => entry.leaveGuards.values()),
        ...core.guards.values(),
        ...enterGuards(stackOf(before), stackOf(outcome.state), core.isWide),
        (asked) => to.destination.options.pages?.guard(asked, command),
      ];

      const verdict = yield* askGuards(guards, navigation, signal);
      if (verdict === false) return undefined;
      if (verdict === true) {
        factory.discardExcept(addedEntries(before, outcome.state));
        const isBackToFirstTab = !!from && !!outcome.isBackToFirstTab;
        return { outcome, commit: { ...navigation, command, before, removed, isBackToFirstTab } };
      }

      refusedUrls.push(to.url);
      for (const entry of leaving) alreadyAsked.add(entry);
      factory.discardExcept([]);
      action = { type: 'redirect', action: command.action, url: verdict };
    }
    throw new SegueError(
      'redirect-loop',
      `Guards redirected ${MAX_REDIRECTS} times in a row: ${refusedUrls.join(' -> ')}. Let one of these through.`,
    );
  } finally {
    factory.discardExcept([]);
  }
}

/** Reduces an action. If a change of destinations leaves no screen to show, it opens the start. */
function reduceOrRestart(
  core: NavigatorView,
  action: Action,
  context: ReduceContext,
): Outcome | undefined {
  const outcome = reduce(core.state, action, context);
  if (action.type !== 'rematch' || !outcome || topOf(outcome.state) || !core.start) return outcome;
  return reduce(outcome.state, { type: 'open', uri: core.start.url }, context);
}
