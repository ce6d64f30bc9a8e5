import { distanceToFarthestCorner, type Point, type Size } from './rect.js';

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
