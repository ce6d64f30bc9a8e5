import { checkOptionNames } from '../../../support/spelling/index.js';
import type { Effect, EffectOptions, Role } from '../../types.js';
import { scalingEffect } from './scaling-effect.js';

const ENTER_SCALE = 0.92;

/** The progress at which the old content has faded out, and the new content starts to fade in. */
const CROSSOVER_PROGRESS = 0.35;

/**
 * Material's fade through: the old content fades out, and then the new content fades in as it grows
 * slightly. Use it between things that are unrelated, such as tabs. By default it takes `long1`
 * (450 ms), with the `emphasized` easing.
 *
 * @example
 * transition(panel, () => panel.replaceChildren(settings), fadeThrough());
 */
export function fadeThrough(options: EffectOptions = {}): Effect {
  checkOptionNames('fadeThrough', options);
  return scalingEffect(options, {
    enter: { duration: 'long1', easing: 'emphasized' },
    animate: ({ role }) => fadeThroughKeyframes(role, role === 'new' ? { scale: ENTER_SCALE } : {}),
  });
}

/**
 * Keyframes for one side of a fade in which the old and the new content are never visible together.
 *
 * @param hiddenStyle Further values that an exit ends with, or that an entrance starts from.
 */
export function fadeThroughKeyframes(role: Role, hiddenStyle?: Keyframe): Keyframe[] {
  const crossover = { offset: CROSSOVER_PROGRESS, opacity: 0 };
  return role === 'old'
    ? [crossover, { offset: 1, opacity: 0, ...hiddenStyle }]
    : [{ offset: 0, opacity: 0, ...hiddenStyle }, crossover];
}
