import type { HistoryModel, WriteType } from './history-model.js';
import type { HistoryItem } from './item.js';

/** One call to the browser: go to the record at `index`, or write the desired item at `index`. */
export interface Operation {
  type: 'go' | WriteType;
  index: number;
  /** The item to write there instead, if some of the desired items have to go without a record. */
  item?: HistoryItem;
}

/**
 * Returns the next operation that brings the actual records nearer to the desired ones. Once they
 * agree, that is a replace of the current record, whose URL or stack may still be out of date.
 *
 * @param canPush - Without it, the records ahead are reused, and there must be enough of them.
 */
export function plan({ actual, index, desired }: HistoryModel, canPush = true): Operation {
  const firstUnwritten = desired.findLastIndex(({ key }, at) => actual[at]?.key === key) + 1;
  const item = desired[firstUnwritten];
  if (!item) {
    const last = desired.length - 1;
    return { type: index === last ? 'replace' : 'go', index: last };
  }

  // Only a push clears the records ahead, which would lead into a flow that the user has left. So a
  // replace will do only if there are none, or if the item is meant to keep them.
  const canKeepAhead = item.replaces || firstUnwritten === actual.length - 1;
  // The first record can only be replaced, because a push would have to start outside the app.
  const isReplace = !canPush || firstUnwritten === 0 || (index >= firstUnwritten && canKeepAhead);
  const writeFrom = isReplace ? firstUnwritten : firstUnwritten - 1;
  if (index !== writeFrom) return { type: 'go', index: writeFrom };
  return { type: isReplace ? 'replace' : 'push', index: firstUnwritten };
}
