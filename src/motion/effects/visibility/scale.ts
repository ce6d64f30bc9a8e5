import { checkOptionNames } from '../../../support/spelling/index.js';
import { throwBadOption } from '../../bad-option.js';
import { isCssEasing } from '../../run/tokens.js';
import { enterOrExitKeyframes } from '../../run/tracks.js';
import type { Effect, EffectOptions } from '../../types.js';
import { scalingEffect } from './scaling-effect.js';

/** The options of `scale()`. */
export interface ScaleOptions extends EffectOptions {
  /**
   * The scale that an appearing element grows from, and that a disappearing one shrinks to.
   * Default: elements grow from 0.8, and do not shrink.
   */
  from?: number;
}

const DEFAULT_START_SCALE = 0.8;

/**
 * Completes the fade in the first 30% of an entrance. A keyframe at that offset would have to give
 * the element's own opacity, which an easing does not need to know.
 */
const EARLY_FADE_EASING = 'linear(0, 1 30%, 1)';
/** The nearest curve for Safari before 17.2, which throws on `linear()`. */
const EARLY_FADE_FALLBACK = 'cubic-bezier(0.3, 1, 0, 1)';

/**
 * Material's fade pattern for dialogs, menus and buttons: what appears grows as it fades in, and
 * what disappears only fades out. By default an entrance takes `medium4` (400 ms) with the
 * `emphasized-decelerate` easing, and an exit `short3` (150 ms) with `emphasized-accelerate`.
 *
 * @throws A `bad-option` error if `from` is negative.
 * @example
 * transition(toolbar, () => (button.hidden = false), scale({ from: 0 }));
 */
export function scale(options: ScaleOptions = {}): Effect {
  checkOptionNames('scale', options);
  const { from } = options;
  const isValidScale = from === undefined || from >= 0;
  if (!isValidScale) throwBadOption('from', from, 'a scale from 0 up');
  const exitStyle = from === undefined ? { opacity: 0 } : { opacity: 0, scale: from };

  return scalingEffect(options, {
    enter: { duration: 'medium4', easing: 'emphasized-decelerate' },
    exit: { duration: 'short3', easing: 'emphasized-accelerate' },
    animate({ role, layer }) {
      if (layer === 'beneath') return [];
      if (role === 'old') return enterOrExitKeyframes(role, exitStyle);
      const easing = isCssEasing(EARLY_FADE_EASING) ? EARLY_FADE_EASING : EARLY_FADE_FALLBACK;
      return [
        { offset: 0, opacity: 0, easing },
        { offset: 0, scale: from ?? DEFAULT_START_SCALE },
      ];
    },
  });
}
