// What a change of the stack means for the browser's history.
import type { Commit } from '../../navigation/commands/commands.js';
import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { placeId, placeIdsOf } from '../../navigation/entries/steps.js';
import { allEntries, stackOf, topOf, type NavState } from '../../navigation/stack/state.js';
import { createItem, type HistoryItems } from './item.js';

/** Browsers refuse a long burst of writes, so one `setStack()` adds this many records at most. */
const MAX_ITEMS_PER_COMMIT = 20;

/** Drops the items at the end that stand for none of these entries, or for a step that is undone. */
function withoutGone(items: HistoryItems, entries: readonly StackEntry[]): HistoryItems {
  const liveIds = placeIdsOf(entries);
  return items.slice(0, items.findLastIndex((item) => liveIds.has(placeId(item))) + 1);
}

function endsAt(items: HistoryItems, { place }: StackEntry): boolean {
  const last = items.at(-1);
  return !!last && placeId(last) === placeId(place);
}

/** Returns the items that history should hold after `commit`, which has led to `state`. */
export function desiredAfterCommit(
  desired: HistoryItems,
  { kind, from, to, before, command, isBackToFirstTab }: Commit,
  state: NavState,
): HistoryItems {
  // The tab's root stays alive, but history must go back past it as it would for any other pop.
  const live = allEntries(state).filter((entry) => !isBackToFirstTab || entry !== from);
  const kept = withoutGone(desired, live);
  if (endsAt(kept, to)) return kept;

  const existing = new Set(stackOf(before, state.tab));
  const added = stackOf(state).filter((entry) => !existing.has(entry));
  // `setStack()` gives each new screen a record. The parents that a deep link builds get none.
  const entries = command.action.type === 'setStack' && added.length ? added : [to];
  const replaces = kind === 'replace' || kind === 'pop';
  const items = entries.slice(-MAX_ITEMS_PER_COMMIT).map((entry) => {
    const isPush = !replaces && !existing.has(entry);
    // Back from a replacement does what Back from the replaced screen would have done.
    const pushed = kind === 'replace' ? desired.at(-1)?.pushed : isPush;
    return createItem({ ...entry.place, tab: state.tab, pushed, replaces });
  });
  return [...kept, ...items];
}

/** Returns the items that history should hold once the entries of `state` have taken or undone steps. */
export function desiredAfterSteps(desired: HistoryItems, state: NavState): HistoryItems {
  const top = topOf(state);
  const kept = withoutGone(desired, allEntries(state));
  if (!top || endsAt(kept, top)) return kept;
  // Either the step is new, or one was undone and what it uncovered has no record to go back to.
  const stepped = kept.length === desired.length;
  const pushed = desired.at(-1)?.pushed;
  return [
    ...kept,
    createItem({ ...top.place, tab: state.tab, pushed, stepped, replaces: !stepped }),
  ];
}

/**
 * Returns updated copies of the items that stand for where these entries are, so that Forward
 * reopens a screen with the arguments that it last had.
 */
export function placeUpdates(items: HistoryItems, entries: readonly StackEntry[]): HistoryItems {
  const places = new Map(entries.map(({ place }) => [placeId(place), place]));
  return items.flatMap((item) => {
    const place = places.get(placeId(item));
    return place ? { ...item, ...place } : [];
  });
}
