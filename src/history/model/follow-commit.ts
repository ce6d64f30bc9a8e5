import type { Stop } from '../../navigation/commands/commands.js';
import type { Commit } from '../../navigation/navigator-core.js';
import { allEntries, stackOf, type NavState } from '../../navigation/stack/state.js';

/** What one record of the browser's history stands for. A step whose visit is gone is dead. */
export interface Step extends Stop {
  /** It pushed its visit, so going back from it pops that visit. */
  pushed?: boolean;
  /** It takes a record's place, and leaves the records ahead of it. */
  replaces?: boolean;
  /** The place in the screen that a fragment link went to. */
  fragment?: string;
}

/** The steps that history should hold, up to and including the current one. */
export type Trail = readonly Step[];

/** Browsers refuse a long burst of writes, so one `setStack()` adds this many records at most. */
const MAX_STEPS_AT_ONCE = 20;

/** Stands for a record whose content is not known. */
export const unknownStep = (): Step => ({ id: '', tab: '', url: '' });

/** The trail that follows from a change of the stack. */
export function advanceTrail(trail: Trail, change: Commit, state: NavState): Trail {
  const { kind, from, to, before, removed, command } = change;
  const urls = new Map(removed.map(({ id, url }) => [id, url]));
  for (const step of trail) step.url = urls.get(step.id) ?? step.url;

  const live = new Set(allEntries(state).map(({ id }) => id));
  // A pop from a tab's root leaves that root alive, but must not add a record.
  if (change.isBackToFirstTab && from) live.delete(from.id);
  const kept = trail.slice(0, trail.findLastIndex(({ id }) => live.has(id)) + 1);
  if (kept.at(-1)?.id === to.id) return kept;

  const old = new Set(stackOf(before, state.tab));
  const added = stackOf(state).filter((visit) => !old.has(visit));
  const visits = command.action.type === 'setStack' && added.length ? added : [to];
  const replaces = kind === 'replace' || kind === 'pop';
  const steps = visits.slice(-MAX_STEPS_AT_ONCE).map((visit): Step => {
    const pushed = kind === 'replace' ? trail.at(-1)?.pushed : !replaces && !old.has(visit);
    return { id: visit.id, tab: state.tab, url: visit.url, pushed, replaces };
  });
  return [...kept, ...steps];
}
