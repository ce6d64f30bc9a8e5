import { checkOptionNames } from '../../../support/spelling/index.js';
import { enterOrExitKeyframes } from '../../run/tracks.js';
import type { Effect, EffectOptions } from '../../types.js';
import { scalingEffect } from './scaling-effect.js';

const LOWERED_SCALE = 0.85;

/**
 * Makes a surface seem to sink as it disappears and rise as it appears, by fading it and scaling it
 * to 85%. It suits the screen beneath a container transform or a drawer. By default it takes
 * `medium2` (300 ms), with the `legacy` easing.
 *
 * @example
 * registerTransition('drawer', { enter: slide({ edge: 'end' }), exit: elevationScale() });
 */
export function elevationScale(options: EffectOptions = {}): Effect {
  checkOptionNames('elevationScale', options);
  return scalingEffect(options, {
    enter: { duration: 'medium2', easing: 'legacy' },
    animate: ({ role }) => enterOrExitKeyframes(role, { opacity: 0, scale: LOWERED_SCALE }),
  });
}
