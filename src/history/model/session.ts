// The format of a session in `sessionStorage`. Sessions outlive a deploy, so its keys must not
// change: a new shape needs a new version, a migration, and a fixture beside the old one.
//
// Version 2 adds `recordIndex`, and an item's `step` and `stepped`. Version 1 is read as lacking them.
import { isPlainObject } from '../../navigation/json.js';
import { isStep, readSavedState, type SavedState } from '../../navigation/stack/saved-state.js';
import type { StoredItem } from './item.js';

/** All that a reload needs to pick up where the last document left off. */
export interface Session {
  /** It is 2 only if the session holds something that version 1 cannot. */
  version: 1 | 2;
  saved: SavedState;
  /** An item for each record, including those ahead. A host that has no history stores none. */
  records: readonly StoredItem[];
  /** The index of the record at which `saved` was current, or -1 if there are no records. */
  index: number;
  /** The index of the record that the browser was at, if the pushes up to `index` were deferred. */
  recordIndex?: number | undefined;
}

/** Where a session stands in the browser's history. */
export type SessionPosition = Omit<Session, 'version' | 'saved'>;

const isStoredItem = (item: unknown) =>
  isPlainObject(item) &&
  (item.step === undefined || isStep(item.step)) &&
  [item.id, item.tab, item.url, item.fragment ?? ''].every((value) => typeof value === 'string');

export function createSession(saved: SavedState, position: SessionPosition): Session {
  const { records, recordIndex } = position;
  const fitsVersion1 = recordIndex === undefined && !records.some(({ step }) => step);
  return { version: fitsVersion1 ? 1 : 2, saved, ...position };
}

/** Parses and validates a stored session. Throws if it is damaged. */
export function parseSession(json: string): Session {
  const session = JSON.parse(json) as Session;
  const { version, records, index, recordIndex = index, saved } = session;
  const isValid =
    (version === 1 || version === 2) &&
    records.every(isStoredItem) &&
    [index, recordIndex].every((at) => Number.isInteger(at) && at >= -1 && at < records.length);
  if (!isValid) throw new Error('it is damaged');
  return { ...session, saved: readSavedState(saved) };
}
