import type { EntryRef } from '../../navigation/commands/commands.js';

/**
 * What one record of the browser's history stands for: the entry that was on top when it was
 * written, and that entry's latest step. Sessions store these properties, so their names must not change.
 */
export interface StoredItem extends EntryRef {
  /** Whether the navigation pushed the entry, so that going back from this record pops it. */
  readonly pushed?: boolean;
  /** Whether the record was added for its `step`, so that going back from it undoes that step. */
  readonly stepped?: boolean;
  /** Whether it is written over an existing record, leaving the records ahead of that one alone. */
  readonly replaces?: boolean;
  /**
   * Marks a further record for an entry that already has one. It is the place that a fragment link
   * went to, with its `#`, or `''` if another script pushed the record.
   */
  readonly fragment?: string;
}

/** An item in memory. It is immutable, and an updated copy keeps the same `key`. */
export interface HistoryItem extends StoredItem {
  /**
   * Tells whether a record was written for this item. Equal properties would not: switching to a tab
   * twice makes two items that look alike. JSON leaves symbols out, so the key is never stored.
   */
  readonly key: symbol;
}

/** Items in the order of their records, oldest first. */
export type HistoryItems = readonly HistoryItem[];

/** Creates an item with a new key, for which no record has been written yet. */
export const createItem = (item: StoredItem): HistoryItem => ({ ...item, key: Symbol() });

/** Creates the items for records that exist, but whose content is not known. Their ids are empty. */
export const createUnknownItems = (length: number): HistoryItem[] =>
  Array.from({ length }, () => createItem({ id: '', tab: '', url: '' }));

export const isKnown = (item: HistoryItem): boolean => item.id !== '';

/** Returns `items`, with each one replaced by the copy in `updates` that has its key, if any. */
export function applyUpdates(items: HistoryItems, updates: HistoryItems): HistoryItems {
  if (!updates.length) return items;
  const byKey = new Map(updates.map((item) => [item.key, item]));
  return items.map((item) => byKey.get(item.key) ?? item);
}
