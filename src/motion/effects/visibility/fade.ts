import { checkOptionNames } from '../../../support/spelling/index.js';
import { enterOrExitKeyframes } from '../../run/tracks.js';
import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

/**
 * Fades in what appears, and fades out what disappears. Between two screens, only the upper one
 * fades. By default it takes `medium2` (300 ms), with the `standard` easing.
 *
 * @example
 * transition(form, () => (hint.hidden = false), fade({ duration: 'short4' }));
 */
export function fade(options: EffectOptions = {}): Effect {
  checkOptionNames('fade', options);
  return visibilityEffect(options, {
    animate: ({ role, layer }) =>
      layer === 'beneath' ? [] : enterOrExitKeyframes(role, { opacity: 0 }),
  });
}
