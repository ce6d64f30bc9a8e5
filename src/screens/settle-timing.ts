import { prefersReducedMotion } from '../motion/reduced-motion.js';
import { timingOf } from '../motion/timing.js';
import type { Timing } from '../motion/types.js';

/** The timing of a pane or sheet that changes size, from the motion tokens. */
export const settleTiming = (element: Element): Timing =>
  timingOf(element, {}, prefersReducedMotion() ? 0 : 'medium2');
