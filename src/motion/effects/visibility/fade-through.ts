import type { Effect, EffectOptions } from '../../types.js';
import { through } from './through.js';
import { visibilityEffect } from './visibility-effect.js';

const ENTER_SCALE = 0.92;

/**
 * Material's fade through: the old content fades out, and then the new content fades in as it grows
 * slightly. Use it between things that are unrelated, such as tabs. By default it takes `long1`
 * (450 ms), with the `emphasized` easing.
 *
 * @example
 * transition(panel, () => panel.replaceChildren(settings), fadeThrough());
 */
export function fadeThrough(options: EffectOptions = {}): Effect {
  return visibilityEffect(options, {
    enter: { duration: 'long1', easing: 'emphasized' },
    animate: ({ role }) => through(role, role === 'new' ? { scale: ENTER_SCALE } : {}),
  });
}
