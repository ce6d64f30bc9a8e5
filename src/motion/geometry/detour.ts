import { samplePath, type Path } from './path.js';
import { lerp } from './mix.js';
import type { Point } from './rect.js';

/** How far a path strays from the straight line, at each of its samples. */
export const detour = (path: Path, from: Point, to: Point): (Point & { offset: number })[] =>
  samplePath(path, from, to).map(({ x, y, offset }) => ({
    x: x - lerp(from.x, to.x, offset),
    y: y - lerp(from.y, to.y, offset),
    offset,
  }));
