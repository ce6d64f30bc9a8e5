import type { Point, Rect } from './rect.js';

/** The distance from a point to the corner of `rect` that is farthest from it. */
export const farthestCorner = ({ x, y }: Point, { left, top, width, height }: Rect): number =>
  Math.hypot(Math.max(x - left, left + width - x), Math.max(y - top, top + height - y));

/** A circle that grows from `origin`, in an element's own pixels, to its farthest corner. */
export function revealKeyframes(
  { width, height }: { width: number; height: number },
  origin: Point,
  startRadius = 0,
): Keyframe[] {
  const endRadius = farthestCorner(origin, { left: 0, top: 0, width, height });
  return [startRadius, endRadius].map((radius) => ({
    clipPath: `circle(${radius}px at ${origin.x}px ${origin.y}px)`,
  }));
}
