import { prefersReducedMotion } from '../../motion/run/reduced-motion.js';
import { timingOf } from '../../motion/run/timing.js';
import type { Timing } from '../../motion/types.js';

/** The timing of a pane or sheet that changes size, from the motion tokens. */
export const settleTiming = (element: Element, easing?: string): Timing =>
  timingOf(element, { easing }, prefersReducedMotion() ? 0 : 'medium2');
