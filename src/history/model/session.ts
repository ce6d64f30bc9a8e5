// The format of a session in `sessionStorage`. Sessions outlive a deploy, so its keys must not
// change: a new shape needs a new version, a migration, and a fixture beside the old one.
import { isPlainObject } from '../../navigation/json.js';
import { readSavedState, type SavedState } from '../../navigation/stack/saved-state.js';
import type { StoredItem } from './item.js';

/** All that a reload needs to pick up where the last document left off. */
export interface Session {
  version: 1;
  saved: SavedState;
  /** An item for each record, including those ahead. A host that has no history stores none. */
  records: readonly StoredItem[];
  /** The index of the record at which `saved` was current, or -1 if there are no records. */
  index: number;
}

const isStoredItem = (item: unknown) =>
  isPlainObject(item) &&
  [item.id, item.tab, item.url, item.fragment ?? ''].every((value) => typeof value === 'string');

/** Parses and validates a stored session. Throws if it is damaged. */
export function parseSession(json: string): Session {
  const session = JSON.parse(json) as Session;
  const { version, records, index, saved } = session;
  const isValid =
    version === 1 &&
    records.every(isStoredItem) &&
    Number.isInteger(index) &&
    index >= -1 &&
    index < records.length;
  if (!isValid) throw new Error('it is damaged');
  return { ...session, saved: readSavedState(saved) };
}
