import { lerp } from './lerp.js';
import { samplePath, type Path, type PathSample } from './path.js';
import type { Point } from './rect.js';

/** Samples how far a path is from the straight line between its ends. */
export function samplePathDeviation(path: Path, from: Point, to: Point): PathSample[] {
  return samplePath(path, from, to).map(({ x, y, offset }) => ({
    x: x - lerp(from.x, to.x, offset),
    y: y - lerp(from.y, to.y, offset),
    offset,
  }));
}
