import { settleTiming } from '../motion/screen-change/index.js';
import type { Timing } from '../motion/types.js';

/** The time of the first control point of Material's standard curve, `cubic-bezier(.2, 0, 0, 1)`. */
const FIRST_CONTROL_TIME = 0.2;

/**
 * The timing of something that is let go, and has `distance` pixels left to move. If it is already
 * heading that way, it sets off at its `velocity`, in pixels per millisecond, rather than from rest.
 */
export function releaseTiming(element: Element, distance: number, velocity: number): Timing {
  const timing = settleTiming(element);
  if (distance * velocity <= 0) return timing;
  const slope = (velocity * timing.duration) / distance;
  // Above 1 the curve would overshoot.
  const firstControlProgress = Math.min(slope * FIRST_CONTROL_TIME, 1);
  return {
    ...timing,
    easing: `cubic-bezier(${FIRST_CONTROL_TIME}, ${firstControlProgress}, 0, 1)`,
  };
}
