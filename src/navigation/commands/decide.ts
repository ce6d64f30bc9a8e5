import { SegueError } from '../../support/segue-error.js';
import { GraphLifetime } from '../entries/scope.js';
import type { StackEntry } from '../entries/stack-entry.js';
import { MAX_REDIRECTS } from '../limits.js';
import { matchLink } from '../routes/match-link.js';
import { withParents } from '../routes/parents.js';
import { EntryFactory } from '../stack/entry-factory.js';
import { reduce, type Outcome, type World } from '../stack/reduce.js';
import { removedEntries, stackOf, topOf } from '../stack/state.js';
import type { Navigation } from '../types.js';
import { type Command } from './commands.js';
import { arrivingEntries, askGuards, entryGuards, leaveGuards } from './guards.js';

import type { Commit, NavigatorCore } from '../navigator-core.js';

/** What a command comes to. With no `change`, the same visits stay. */
interface Decision {
  outcome: Outcome;
  change?: Commit;
}

interface Context {
  /** The navigator's own scope. */
  root: GraphLifetime;
  /** The first check of each navigation that the command tries. */
  allows: (navigation: Navigation) => boolean | undefined;
  toAppUrl: ((link: URL) => string | undefined) | undefined;
}

/**
 * Takes a command through its guards and their redirects, and changes nothing. It yields each call
 * of a guard, and gives nothing when the command is refused or has nothing to do.
 */
export function* decide(
  core: NavigatorCore,
  command: Command,
  signal: AbortSignal,
  { root, allows, toAppUrl }: Context,
): Generator<() => unknown, Decision | undefined, unknown> {
  const factory = new EntryFactory(core, root);
  const world = (): World => ({
    table: core.table,
    keepsOverlays: !!command.answer,
    create: (match, beneath, id) => factory.create(match, beneath, id),
    revive: (saved) => factory.revive(saved, core.table),
    withParents: (match) => withParents(core.table, match, core.start, (e) => core.report(e)),
    matchLink: (uri) => matchLink(uri, core.table, toAppUrl),
  });
  const before = core.state;
  const from = topOf(before) ?? null;
  const asked = new Set<StackEntry>();
  const detours: string[] = [];
  let { action } = command;
  try {
    for (;;) {
      let outcome = reduce(before, action, world());
      if (outcome && !topOf(outcome.state) && action.type === 'rematch' && core.start) {
        action = { type: 'open', uri: core.start.url };
        outcome = reduce(outcome.state, action, world());
      }
      const to = outcome && topOf(outcome.state);
      if (!outcome || !to) return undefined;
      const removed = removedEntries(before, outcome.state);
      if (to === from && !removed.length && !factory.made.size) return { outcome };

      if (factory.made.has(to)) {
        to.redirectedFrom = detours[0] ?? to.redirectedFrom;
        if (command.action.type === 'navigate') to.extras = command.action.options.extras;
      }
      const navigation = Object.freeze({ from, to, kind: from ? outcome.kind : 'start' });
      // A screen whose destination is gone cannot insist on staying.
      const leaving = command.action.type === 'rematch' ? [] : removed;
      const guards = [
        () => allows(navigation),
        ...leaveGuards(leaving.filter((visit) => !asked.has(visit))),
        ...[...core.guards].map(({ guard }) => guard),
        ...entryGuards(arrivingEntries(stackOf(before), stackOf(outcome.state), core.isWide)),
      ];
      const verdict = yield* askGuards(guards, navigation, signal);
      if (verdict === false) return undefined;
      if (verdict === true) {
        factory.discard(removedEntries(outcome.state, before));
        const isBackToFirstTab = !!from && !!outcome.isBackToFirstTab;
        return { outcome, change: { ...navigation, command, before, removed, isBackToFirstTab } };
      }

      if (detours.push(to.url) >= MAX_REDIRECTS) {
        throw new SegueError(
          'redirect-loop',
          `Guards redirected ${MAX_REDIRECTS} times in a row: ${detours.join(' -> ')}. Let one of these through.`,
        );
      }
      for (const visit of leaving) asked.add(visit);
      factory.discard();
      action = { type: 'redirect', action: command.action, url: verdict };
    }
  } finally {
    factory.discard();
  }
}
