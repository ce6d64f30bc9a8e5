import { assertOneOf } from '../bad-option.js';
import type { Point } from './rect.js';

/** `start` and `end` follow the writing direction. */
export type Edge = 'left' | 'top' | 'right' | 'bottom' | 'start' | 'end';

export const checkEdge = (name: string, edge: Edge): Edge =>
  assertOneOf(name, edge, ['left', 'top', 'right', 'bottom', 'start', 'end']);

/** The unit vector that points at an edge. */
export function towardsEdge(edge: Edge, rtl = false): Point {
  const end = rtl ? -1 : 1;
  const xs: Partial<Record<Edge, number>> = { left: -1, right: 1, start: -end, end };
  const x = xs[edge] ?? 0;
  return { x, y: x ? 0 : edge === 'top' ? -1 : 1 };
}
