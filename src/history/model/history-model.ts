import { createId } from '../../navigation/entries/stack-entry.js';
import {
  applyUpdates,
  createItem,
  createUnknownItems,
  type HistoryItem,
  type HistoryItems,
  type StoredItem,
} from './item.js';

/**
 * The browser's history as it is, and as it should be. A browser does not let a page read its other
 * records, so the model remembers them. It is immutable: each function here returns a new one.
 */
export interface HistoryModel {
  /** Names the run of consecutive records that this model describes. Each record holds the name. */
  readonly session: string;
  /** The records that the browser has for this session, including those ahead of the current one. */
  readonly actual: HistoryItems;
  /** The index in `actual` of the browser's current record. */
  readonly index: number;
  /** The records that there should be, ending with the current one. It is empty before the start. */
  readonly desired: HistoryItems;
}

/** How a record is written: as a new one after the current record, or over it. */
export type WriteType = 'push' | 'replace';

/** Starts a new session at the browser's current record. */
export const createModel = (): HistoryModel => ({
  session: createId(),
  actual: createUnknownItems(1),
  index: 0,
  desired: [],
});

/** The model after the browser has gone to the record at `index`, which may lie past the known ones. */
export function afterMove(model: HistoryModel, index: number): HistoryModel {
  const missing = Math.max(0, index + 1 - model.actual.length);
  return { ...model, index, actual: [...model.actual, ...createUnknownItems(missing)] };
}

/** The model after a record has been written for `item`. A push drops the records ahead. */
export function afterWrite(model: HistoryModel, type: WriteType, item: HistoryItem): HistoryModel {
  const isReplace = type === 'replace';
  const index = isReplace ? model.index : model.index + 1;
  const ahead = isReplace ? model.actual.slice(index + 1) : [];
  return { ...model, index, actual: [...model.actual.slice(0, index), item, ...ahead] };
}

/** Replaces items with updated copies of them, wherever they appear. */
export const withUpdates = (model: HistoryModel, updates: HistoryItems): HistoryModel => ({
  ...model,
  actual: applyUpdates(model.actual, updates),
  desired: applyUpdates(model.desired, updates),
});

/** Accepts the browser's position as it is, so that writing `top` there is all that is left to do. */
export function rebase(model: HistoryModel, top: StoredItem): HistoryModel {
  const behind = model.actual.slice(0, model.index);
  return { ...model, desired: [...behind, createItem({ ...top, replaces: true })] };
}

/** Drops the desired items that have not been written yet, except the last. */
export function skipUnwritten(model: HistoryModel): HistoryModel {
  const { actual, desired } = model;
  const isKept = (item: HistoryItem, index: number) =>
    index === desired.length - 1 || actual[index]?.key === item.key;
  return { ...model, desired: desired.filter(isKept) };
}

/**
 * Fits items into the records up to `lastIndex`. The last item takes the last record, so that the
 * address is right, and those that this leaves without a record are deferred.
 */
export const fitItems = (items: HistoryItems, lastIndex: number): HistoryItems =>
  items.filter((_, index) => index < lastIndex || index === items.length - 1);
