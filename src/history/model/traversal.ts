// What the user's Back or Forward means for the stack.
import type { TraverseAction } from '../../navigation/commands/commands.js';
import { createId } from '../../navigation/entries/stack-entry.js';
import { placeId } from '../../navigation/entries/steps.js';
import type { HistoryModel } from './history-model.js';
import { applyUpdates, isKnown, type HistoryItem, type HistoryItems } from './item.js';

export interface Traversal {
  /** What to ask of the navigator. */
  action: TraverseAction;
  /** The items that history should hold if the guards allow the action. */
  desired: HistoryItems;
  /** Copies of the items that have been given new ids, to apply whatever the guards say. */
  updates: HistoryItems;
}

function back(
  { desired, index }: HistoryModel,
  liveIds: ReadonlySet<string>,
): Traversal | undefined {
  // Back skips the records of entries and steps that are gone, and any that would show the same
  // thing again. What another script's record shows is not known, so each of those counts.
  const top = desired.at(-1);
  const isRepeat = (item: HistoryItem) =>
    !!top &&
    placeId(item) === placeId(top) &&
    item.fragment === top.fragment &&
    item.fragment !== '';
  const isTarget = (item: HistoryItem, at: number) =>
    at <= index && liveIds.has(placeId(item)) && !isRepeat(item);
  const targetIndex = desired.findLastIndex(isTarget);
  const target = desired[targetIndex];
  if (!target) return undefined;

  const undo: string[] = [];
  for (const { id, pushed, step, stepped } of desired.slice(targetIndex + 1)) {
    if (pushed && id !== target.id) undo.push(id);
    if (step && stepped && step.id !== target.step?.id) undo.push(step.id);
  }
  return {
    action: { type: 'traverse', forward: false, undo, targets: [target] },
    desired: desired.slice(0, targetIndex + 1),
    updates: [],
  };
}

function forward(
  { actual, desired, index }: HistoryModel,
  liveIds: ReadonlySet<string>,
): Traversal {
  // A screen that was popped comes back as a new entry, so every item ahead that names the old
  // entry is given the same new id.
  const newIds = new Map<string, string>();
  const updates = actual
    .slice(desired.length)
    .filter((item) => isKnown(item) && !liveIds.has(item.id))
    .map((item) => {
      const id = newIds.get(item.id) ?? createId();
      newIds.set(item.id, id);
      return { ...item, id };
    });

  const passed = applyUpdates(actual.slice(desired.length, index + 1), updates);
  return {
    action: { type: 'traverse', forward: true, undo: [], targets: passed.filter(isKnown) },
    desired: [...desired, ...passed],
    updates,
  };
}

/**
 * Interprets the user's move from the last desired record to the one at `model.index`. It returns
 * `undefined` for a Back that leaves no screen of the app to go to.
 *
 * @param liveIds - The ids of the entries that are still on a stack, and of their steps' places.
 */
export function readTraversal(
  model: HistoryModel,
  liveIds: ReadonlySet<string>,
): Traversal | undefined {
  const isBack = model.index < model.desired.length - 1;
  return isBack ? back(model, liveIds) : forward(model, liveIds);
}
