import type { Trail } from './follow-commit.js';

export type Operation =
  | { type: 'go'; to: number }
  /** Writes the trail's step at `index`. */
  | { type: 'push' | 'replace'; index: number };

/**
 * The next operation that brings the browser's `records`, of which it stands on `index`, nearer to
 * `trail`. Once they agree it is a replace of the current record, which the caller may find it does
 * not need.
 */
export function plan(records: Trail, index: number, trail: Trail): Operation {
  const last = trail.length - 1;
  const first = trail.findLastIndex((step, at) => records[at] === step) + 1;
  const step = trail[first];
  if (!step) return index === last ? { type: 'replace', index } : { type: 'go', to: last };

  // Only a push clears the records ahead, which would lead into a flow that the user has left.
  const keepsAhead = step.replaces || first === records.length - 1;
  const replaces = first === 0 || (index >= first && keepsAhead);
  const to = replaces ? first : first - 1;
  return index === to ? { type: replaces ? 'replace' : 'push', index: first } : { type: 'go', to };
}
