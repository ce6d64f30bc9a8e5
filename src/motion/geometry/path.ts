import { cubicBezierAt } from '../easing/curves.js';
import type { Point } from './rect.js';

/**
 * The curve along which an element moves. Given the two ends of a move, it returns the two control
 * points of a cubic Bézier curve. Only their positions relative to the ends matter.
 *
 * @example
 * const hop: Path = (from, to) => [
 *   { x: from.x, y: from.y - 80 },
 *   { x: to.x, y: to.y - 80 },
 * ];
 * changeBounds({ path: hop });
 */
export type Path = (from: Point, to: Point) => [Point, Point];

/** A point on a path. */
export interface PathSample extends Point {
  /** The fraction of the path's length before the point. As a keyframe offset it gives even speed. */
  offset: number;
}

const SEGMENT_COUNT = 24;

/** Approximates a path with straight segments, and returns their ends from first to last. */
export function samplePath(path: Path, from: Point, to: Point): PathSample[] {
  const [control1, control2] = path(from, to);
  const points: (Point & { distance: number })[] = [];
  let length = 0;
  for (let index = 0; index <= SEGMENT_COUNT; index++) {
    const x = cubicBezierAt(from.x, control1.x, control2.x, to.x, index / SEGMENT_COUNT);
    const y = cubicBezierAt(from.y, control1.y, control2.y, to.y, index / SEGMENT_COUNT);
    const previous = points.at(-1) ?? from;
    length += Math.hypot(x - previous.x, y - previous.y);
    points.push({ x, y, distance: length });
  }
  return points.map(({ x, y, distance }, index) => ({
    x,
    y,
    offset: length ? distance / length : index / SEGMENT_COUNT,
  }));
}
