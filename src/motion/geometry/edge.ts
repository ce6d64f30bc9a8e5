import { assertOneOf } from '../one-of.js';
import type { Point } from './rect.js';

/** An edge of a box. `start` and `end` follow the writing direction. */
export type Edge = 'left' | 'top' | 'right' | 'bottom' | 'start' | 'end';

const EDGES: readonly Edge[] = ['left', 'top', 'right', 'bottom', 'start', 'end'];

const UNIT_VECTORS = {
  left: { x: -1, y: 0 },
  top: { x: 0, y: -1 },
  right: { x: 1, y: 0 },
  bottom: { x: 0, y: 1 },
};

/** Returns `edge`, or throws a `bad-option` error if it is not one. */
export function checkEdge(optionName: string, edge: Edge): Edge {
  return assertOneOf(optionName, edge, EDGES);
}

/** The unit vector that points from the centre of a box towards one of its edges. */
export function towardsEdge(edge: Edge, isRtl = false): Readonly<Point> {
  if (edge === 'start') return isRtl ? UNIT_VECTORS.right : UNIT_VECTORS.left;
  if (edge === 'end') return isRtl ? UNIT_VECTORS.left : UNIT_VECTORS.right;
  return UNIT_VECTORS[edge];
}
