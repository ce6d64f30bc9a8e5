// Material 3's motion tokens. The numbers are the motion engine's, so that CSS and script agree.
import { emphasizedCurve, MATERIAL_EASINGS, type CurvePoint } from '../motion/easing/curves.js';
import { MATERIAL_DURATIONS_MS } from '../motion/easing/durations.js';
import { sampleCurve, simplifyCurve, toLinearEasing } from '../motion/easing/linear.js';
import { SPRING_PRESETS, springDisplacement } from '../motion/easing/spring.js';
import { prefixed, type Declarations } from './css-text.js';

/** The at-rule around every token that holds a `linear()` easing. */
export const IF_LINEAR_EASING = '@supports (animation-timing-function: linear(0, 1))';

const EASING_PREFIX = '--md-sys-motion-easing-';

/** How far the progress of a `linear()` easing may stray from the curve that it follows. */
const TOLERANCE = 0.002;
const EMPHASIZED_STEPS = 400;
const SPRING_STEPS = 200;

export function durationTokens(): Declarations {
  const tokens: Declarations = {};
  for (const [name, ms] of Object.entries(MATERIAL_DURATIONS_MS)) {
    tokens[`--md-sys-motion-duration-${name}`] = `${ms}ms`;
  }
  return tokens;
}

/** The easings that every browser can play. `emphasized` is the nearest `cubic-bezier()` here. */
export function cubicEasingTokens(): Declarations {
  return prefixed(EASING_PREFIX, { ...MATERIAL_EASINGS, emphasized: MATERIAL_EASINGS.standard });
}

/** The true `emphasized` easing, which needs `linear()`. */
export function emphasizedEasingToken(): Declarations {
  return prefixed(EASING_PREFIX, { emphasized: shortEasing(emphasizedCurve, EMPHASIZED_STEPS) });
}

/** The defaults of the two easings that the expressive flavour replaces. */
export function standardEasingTokens(): Declarations {
  return {
    ...emphasizedEasingToken(),
    [`${EASING_PREFIX}emphasized-decelerate`]: MATERIAL_EASINGS['emphasized-decelerate'],
  };
}

/** Material's expressive spring, over the time for which each of these easings usually plays. */
export function expressiveEasingTokens(): Declarations {
  const displacementAt = springDisplacement(SPRING_PRESETS.expressive);
  const springOver = (seconds: number) =>
    shortEasing((time) => [time, 1 - displacementAt(time * seconds)], SPRING_STEPS);
  return prefixed(EASING_PREFIX, {
    emphasized: springOver(0.5),
    'emphasized-decelerate': springOver(0.45),
  });
}

/** A `linear()` easing with as few stops as it needs, since every page downloads it. */
function shortEasing(curve: (position: number) => CurvePoint, steps: number): string {
  return toLinearEasing(simplifyCurve(sampleCurve(curve, steps), TOLERANCE));
}
