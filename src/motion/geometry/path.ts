import { cubic } from '../easing/curves.js';
import type { Point } from './rect.js';

/** The way from one point to another, as the two control points of a cubic Bézier curve. */
export type Path = (from: Point, to: Point) => [Point, Point];

const SEGMENTS = 24;

/** Points along a path. Each has the share of the length behind it, which keeps the speed even. */
export function samplePath(path: Path, from: Point, to: Point): (Point & { offset: number })[] {
  const [one, two] = path(from, to);
  let length = 0;
  let last = from;
  const points = Array.from({ length: SEGMENTS + 1 }, (_, index) => {
    const x = cubic(from.x, one.x, two.x, to.x, index / SEGMENTS);
    const y = cubic(from.y, one.y, two.y, to.y, index / SEGMENTS);
    length += Math.hypot(x - last.x, y - last.y);
    last = { x, y };
    return { x, y, offset: length };
  });
  return points.map((point, index) => ({
    ...point,
    offset: length ? point.offset / length : index / SEGMENTS,
  }));
}
