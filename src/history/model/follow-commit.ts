// What a change of the stack means for the browser's history.
import type { Commit } from '../../navigation/commands/commands.js';
import { allEntries, stackOf, type NavState } from '../../navigation/stack/state.js';
import { createItem, type HistoryItems } from './item.js';

/** Browsers refuse a long burst of writes, so one `setStack()` adds this many records at most. */
const MAX_ITEMS_PER_COMMIT = 20;

/** Returns the items that history should hold after `commit`, which has led to `state`. */
export function desiredAfterCommit(
  desired: HistoryItems,
  { kind, from, to, before, command, isBackToFirstTab }: Commit,
  state: NavState,
): HistoryItems {
  const liveIds = new Set(allEntries(state).map(({ id }) => id));
  // The tab's root stays alive, but history must go back past it as it would for any other pop.
  if (isBackToFirstTab && from) liveIds.delete(from.id);
  const kept = desired.slice(0, desired.findLastIndex(({ id }) => liveIds.has(id)) + 1);
  if (kept.at(-1)?.id === to.id) return kept;

  const existing = new Set(stackOf(before, state.tab));
  const added = stackOf(state).filter((entry) => !existing.has(entry));
  // `setStack()` gives each new screen a record. The parents that a deep link builds get none.
  const entries = command.action.type === 'setStack' && added.length ? added : [to];
  const replaces = kind === 'replace' || kind === 'pop';
  const items = entries.slice(-MAX_ITEMS_PER_COMMIT).map((entry) => {
    const isPush = !replaces && !existing.has(entry);
    // Back from a replacement does what Back from the replaced screen would have done.
    const pushed = kind === 'replace' ? desired.at(-1)?.pushed : isPush;
    return createItem({ id: entry.id, tab: state.tab, url: entry.url, pushed, replaces });
  });
  return [...kept, ...items];
}

/**
 * Returns updated copies of the items whose entries have a different URL by now, so that Forward
 * reopens a screen with the arguments that it last had.
 */
export function urlUpdates(
  items: HistoryItems,
  entries: readonly { id: string; url: string }[],
): HistoryItems {
  const urls = new Map(entries.map(({ id, url }) => [id, url]));
  return items.flatMap((item) => {
    const url = urls.get(item.id) ?? item.url;
    return url === item.url ? [] : { ...item, url };
  });
}
