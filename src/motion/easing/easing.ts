import { emphasizedCurve, MATERIAL_EASINGS } from './curves.js';
import { anticipate, bounce, overshoot, type EasingFunction } from './interpolators.js';
import { sampleCurve, toLinearEasing } from './linear.js';

/**
 * How an animation speeds up and slows down: a Material token such as `'emphasized'`, a named curve
 * such as `'bounce'`, any CSS easing, or a function from time to progress such as `spring()` gives.
 */
export type Easing = string | EasingFunction;

const FUNCTION_STEPS = 100;
/** The emphasized curve needs fewer, because its points lie closest together where it is fastest. */
const EMPHASIZED_STEPS = 48;

/** An easing function as a CSS easing. */
export function sampleEasing(ease: EasingFunction): string {
  return toLinearEasing(sampleCurve((time) => [time, ease(time)], FUNCTION_STEPS));
}

/** The CSS for each easing name. A curve that has to be sampled is a function, called on use. */
export const NAMED_EASINGS: Record<string, string | (() => string)> = {
  ...MATERIAL_EASINGS,
  emphasized: () => toLinearEasing(sampleCurve(emphasizedCurve, EMPHASIZED_STEPS)),
  bounce: () => sampleEasing(bounce()),
  overshoot: () => sampleEasing(overshoot()),
  anticipate: () => sampleEasing(anticipate()),
};
