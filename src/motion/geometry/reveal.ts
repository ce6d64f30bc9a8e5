import type { Point, Rect, Size } from './rect.js';

/**
 * Keyframes for a circular clip that grows until it uncovers the whole of an element.
 *
 * @param origin The centre of the circle, measured from the element's top left corner.
 */
export function revealKeyframes(
  { width, height }: Size,
  origin: Point,
  startRadius = 0,
): Keyframe[] {
  const endRadius = distanceToFarthestCorner(origin, { left: 0, top: 0, width, height });
  return [startRadius, endRadius].map((radius) => ({
    clipPath: `circle(${radius}px at ${origin.x}px ${origin.y}px)`,
  }));
}

/** The distance from a point to the corner of `rect` that is farthest from it. */
export function distanceToFarthestCorner({ x, y }: Point, rect: Rect): number {
  const { left, top, width, height } = rect;
  return Math.hypot(Math.max(x - left, left + width - x), Math.max(y - top, top + height - y));
}
