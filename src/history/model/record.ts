import { isPlainObject } from '../../navigation/json.js';
import type { Trail } from './follow-commit.js';

/** An entry, with the index of the record that pushed it, or -1. */
type RecordEntry = [id: string, url: string, index: number];

/** What Segue keeps in `history.state.segue`. Every later release opens it. */
export interface HistoryRecord {
  version: 1;
  session: string;
  index: number;
  tab: string;
  /** The top of the stack, bottom first. It stands in for storage. */
  entries: RecordEntry[];
}

const MAX_ENTRIES = 50;
const MAX_URL_CHARACTERS = 32_000;
const MAX_INDEX = 100_000;

/** The record for the trail's step at `index`, whose visit is the top of `stack`. */
export function createRecord(
  session: string,
  trail: Trail,
  index: number,
  stack: readonly { id: string; url: string }[],
): HistoryRecord {
  let room = MAX_URL_CHARACTERS;
  const entries = stack
    .slice(-MAX_ENTRIES)
    .reverse()
    .filter(({ url }) => (room -= url.length) >= 0)
    .map(({ id, url }): RecordEntry => {
      return [id, url, trail.findLastIndex((step, at) => at <= index && step.id === id)];
    });
  return { version: 1, session, index, tab: trail[index]?.tab ?? '', entries: entries.reverse() };
}

const isIndex = (value: unknown, least: number) =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= MAX_INDEX;

const isEntry = (entry: unknown) =>
  Array.isArray(entry) &&
  typeof entry[0] === 'string' &&
  typeof entry[1] === 'string' &&
  isIndex(entry[2], -1);

/** The record in a `history.state`, or `undefined` when it holds none that is whole. */
export function readRecord(state: unknown): HistoryRecord | undefined {
  const record = isPlainObject(state) && state.segue;
  const isWhole =
    isPlainObject(record) &&
    record.version === 1 &&
    typeof record.session === 'string' &&
    typeof record.tab === 'string' &&
    isIndex(record.index, 0) &&
    Array.isArray(record.entries) &&
    record.entries.length > 0 &&
    record.entries.every(isEntry);
  return isWhole ? (record as unknown as HistoryRecord) : undefined;
}

/** `state` with `record` in it, and with whatever else the page keeps there. */
export const withRecord = (state: unknown, record: HistoryRecord): object => ({
  ...(isPlainObject(state) ? state : {}),
  segue: record,
});
