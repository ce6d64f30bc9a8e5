import { farthestCorner, type Point } from './rect.js';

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
