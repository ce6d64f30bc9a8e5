import type { Revisit } from '../../navigation/commands/commands.js';
import { newId } from '../../navigation/entries/stack-entry.js';
import type { Trail } from './follow-commit.js';

/** What the user's Back or Forward asks for, and the trail once it is granted. */
export interface Traversal {
  action: Revisit;
  trail: Trail;
}

function backTo(trail: Trail, index: number, live: ReadonlySet<string>): Traversal | undefined {
  const top = trail.at(-1);
  const target = trail.findLastIndex(
    ({ id, fragment }, at) =>
      at <= index && live.has(id) && (id !== top?.id || fragment !== top.fragment),
  );
  if (target < 0) return undefined;
  const stops = trail.slice(target, target + 1);
  const undo = trail
    .slice(target + 1)
    .filter(({ id, pushed }) => pushed && id !== stops[0]?.id)
    .map(({ id }) => id);
  return {
    action: { type: 'revisit', forward: false, undo, stops },
    trail: trail.slice(0, target + 1),
  };
}

function forwardTo(trail: Trail, records: Trail, index: number, live: ReadonlySet<string>) {
  // A screen that was popped comes back as a new entry, in every record ahead that names it.
  const renamed = new Map<string, string>();
  for (const step of records.slice(trail.length)) {
    if (!step.id || live.has(step.id)) continue;
    if (!renamed.has(step.id)) renamed.set(step.id, newId());
    step.id = renamed.get(step.id) as string;
  }
  const passed = records.slice(trail.length, index + 1);
  const stops = passed.filter(({ id }) => id);
  const action: Revisit = { type: 'revisit', forward: true, undo: [], stops };
  return { action, trail: [...trail, ...passed] };
}

/**
 * Reads a landing on the record at `index`. Back skips the records of visits that are not `live`,
 * and gives `undefined` when that leaves none.
 */
export const readTraversal = (
  trail: Trail,
  records: Trail,
  index: number,
  live: ReadonlySet<string>,
): Traversal | undefined =>
  index < trail.length - 1 ? backTo(trail, index, live) : forwardTo(trail, records, index, live);
