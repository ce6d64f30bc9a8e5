import { prefersReducedMotion } from '../../support/environment.js';
import type { Easing } from '../easing/easing.js';
import type { Duration, Timing, TimingOptions } from '../types.js';
import { resolveDuration, resolveEasing } from './tokens.js';

/** Converts timing options for the Web Animations API, with the tokens that `element` inherits. */
export function resolveTiming(
  element: Element,
  options: TimingOptions,
  defaultDuration: Duration = 'medium2',
  defaultEasing: Easing = 'standard',
): Timing {
  const easing = options.easing ?? defaultEasing;
  // A spring knows how long it takes to come to rest.
  const naturalDuration = typeof easing === 'function' ? easing.duration : undefined;
  return {
    duration: resolveDuration(element, options.duration ?? naturalDuration ?? defaultDuration),
    delay: options.delay ?? 0,
    easing: resolveEasing(element, easing),
  };
}

/** The timing of the brief fade that is played in place of movement, as under reduced motion. */
export function briefFadeTiming(element: Element): Timing {
  return resolveTiming(element, {}, 'short3', 'linear');
}

/** The timing of a pane or a sheet that settles into place. Under reduced motion it is instant. */
export function settleTiming(element: Element, easing?: string): Timing {
  return resolveTiming(element, { easing }, prefersReducedMotion() ? 0 : 'medium2');
}
