// The format of `history.state.segue`. Records outlive a deploy, so its keys must not change: a new
// shape needs a new version, a migration, and a fixture beside the old one.
import type { EntryRef } from '../../navigation/commands/commands.js';
import { isPlainObject } from '../../navigation/json.js';

/** An entry, with the index of the latest item that stands for it, or -1 if none does. */
type RecordEntry = [id: string, url: string, itemIndex: number];

/** What Segue writes into one record of the browser's history. */
export interface HistoryRecord {
  version: 1;
  session: string;
  /** The record's position in its session. */
  index: number;
  tab: string;
  /** The top of the stack, bottom first. A reload rebuilds the stack from it if storage fails. */
  entries: RecordEntry[];
}

// Browsers limit the size of `history.state`, so a record holds only the top of a deep stack.
const MAX_ENTRIES = 50;
const MAX_TOTAL_URL_LENGTH = 32_000;

/** Reading a record allocates an item for each one before it, so a damaged index must be bounded. */
const MAX_INDEX = 100_000;

/** Creates the record for `items[index]`, whose entry is the top of `stack`. */
export function createRecord(
  session: string,
  items: readonly EntryRef[],
  index: number,
  stack: readonly { id: string; url: string }[],
): HistoryRecord {
  const entries: RecordEntry[] = [];
  let totalLength = 0;
  for (const { id, url } of stack.slice(-MAX_ENTRIES).reverse()) {
    totalLength += url.length;
    if (totalLength > MAX_TOTAL_URL_LENGTH) break;
    entries.unshift([id, url, items.findLastIndex((item, at) => at <= index && item.id === id)]);
  }
  return { version: 1, session, index, tab: items[index]?.tab ?? '', entries };
}

/** The index of a record's item. It is greater than the record's own while pushes are deferred. */
export const itemIndexOf = ({ index, entries }: HistoryRecord): number =>
  Math.max(index, entries.at(-1)?.[2] ?? 0);

/** The entry that a record stands for. */
export function topOfRecord({ tab, entries }: HistoryRecord): EntryRef {
  const [id = '', url = ''] = entries.at(-1) ?? [];
  return { id, tab, url };
}

const isIndex = (value: unknown, min: number) =>
  Number.isInteger(value) && (value as number) >= min && (value as number) <= MAX_INDEX;

const isRecordEntry = (entry: unknown) =>
  Array.isArray(entry) &&
  typeof entry[0] === 'string' &&
  typeof entry[1] === 'string' &&
  isIndex(entry[2], -1);

const isRecord = (record: unknown): record is HistoryRecord =>
  isPlainObject(record) &&
  record.version === 1 &&
  typeof record.session === 'string' &&
  typeof record.tab === 'string' &&
  isIndex(record.index, 0) &&
  Array.isArray(record.entries) &&
  record.entries.length > 0 &&
  record.entries.every(isRecordEntry);

/** Returns the record in a `history.state`, or `undefined` if it has none or a damaged one. */
export const readRecord = (state: unknown): HistoryRecord | undefined =>
  isPlainObject(state) && isRecord(state.segue) ? state.segue : undefined;

/**
 * Returns a `history.state` that holds `record`, and whatever else the page keeps in `state`. A state
 * that has no room for another key, such as a string or an array, is left as it is.
 */
export const withRecord = (state: unknown, record: HistoryRecord): unknown =>
  state == null || isPlainObject(state) ? { ...state, segue: record } : state;
