import type { EasingFunction } from './easing.js';

/** Backs away before it sets off. */
export const anticipate =
  (tension = 2): EasingFunction =>
  (time) =>
    time ** 2 * ((tension + 1) * time - tension);

/** Passes its target and comes back. */
export const overshoot =
  (tension = 2): EasingFunction =>
  (time) =>
    1 - anticipate(tension)(1 - time);

/** Drops on to its target and bounces three times. */
export const bounce = (): EasingFunction => (time) => {
  const u = 1.1226 * time;
  const hop = (middle: number, height: number) => 8 * (u - middle) ** 2 + height;
  if (u < 0.3535) return hop(0, 0);
  if (u < 0.7408) return hop(0.54719, 0.7);
  return u < 0.9644 ? hop(0.8526, 0.9) : hop(1.0435, 0.95);
};
