import type { Action } from '../../navigation/commands/commands.js';
import { placeIdsOf } from '../../navigation/entries/steps.js';
import { savedEntries, type SavedState } from '../../navigation/stack/saved-state.js';
import { fitItems } from './history-model.js';
import { applyUpdates, createItem, createUnknownItems, type HistoryItems } from './item.js';
import { createRecord, itemIndexOf, topOfRecord, type HistoryRecord } from './record.js';
import type { Session } from './session.js';
import { readTraversal } from './traversal.js';

/** How to pick up a session in a new document. */
export interface Resumption {
  /** The action that restores the stacks. */
  action: Action;
  /** The records that the browser has for the session. */
  actual: HistoryItems;
  /** The items that history should hold if the guards allow the action. */
  desired: HistoryItems;
}

/** Restores everything from storage. Returns `undefined` if the record does not fit the session. */
function fromSession(record: HistoryRecord, session: Session): Resumption | undefined {
  const { saved } = session;
  const index = itemIndexOf(record);
  const actual = session.records.map(createItem);
  const desired = actual.slice(0, session.index + 1);
  if (index === session.index) {
    const isUpToDate = desired.at(-1)?.id === topOfRecord(record).id;
    return isUpToDate ? { action: { type: 'restore', saved }, actual, desired } : undefined;
  }
  if (index >= actual.length) return undefined;

  // The user has come back from another site, to a different record than the one they left from.
  const model = { session: record.session, actual, index, desired };
  const traversal = readTraversal(model, placeIdsOf(savedEntries(saved)));
  return {
    action: { type: 'restore', saved, traversal: traversal?.action },
    actual: applyUpdates(actual, traversal?.updates ?? []),
    desired: traversal?.desired ?? [],
  };
}

/** Restores the current stack, without its state, from the ids and URLs in the record. */
function fromRecord(record: HistoryRecord): Resumption {
  const { tab } = record;
  const index = itemIndexOf(record);
  const actual = createUnknownItems(index);
  for (const [id, url, itemIndex] of record.entries) {
    if (itemIndex >= 0 && itemIndex < index) actual[itemIndex] = createItem({ id, tab, url });
  }
  actual.push(createItem(topOfRecord(record)));

  // A damaged record could name an entry twice, and a stack must not.
  const entriesById = new Map(record.entries.map(([id, url]) => [id, { id, url }]));
  const entries = [...entriesById.values()];
  const saved: SavedState = { version: 1, tab, stacks: [{ tab, entries }] };
  return { action: { type: 'restore', saved }, actual, desired: actual };
}

/** Resumes from the stored session if it agrees with the record, and else from the record alone. */
export function resume(record: HistoryRecord, session: Session | undefined): Resumption {
  const resumption = (session && fromSession(record, session)) ?? fromRecord(record);
  const itemIndex = itemIndexOf(record);
  if (itemIndex === record.index) return resumption;
  // The pushes that the last document deferred are still to be made.
  const actual = fitItems(resumption.actual.slice(0, itemIndex + 1), record.index);
  return { ...resumption, actual };
}

/** Rebuilds the record at which a session was stored. A host that has no history stores none. */
export function recordOfSession(
  name: string,
  { records, index, recordIndex = index }: Session,
): HistoryRecord | undefined {
  const item = records[index];
  return item && { ...createRecord(name, records, index, [item]), index: recordIndex };
}
