import type { Effect, EffectOptions, Role } from '../types.js';
import { visibilityEffect } from './visibility.js';

/** The progress at which the old has faded out, and the new starts to fade in. */
const THRESHOLD = 0.35;

/** Fades through nothing, while going to or coming from `values`. */
export const through = (role: Role, values?: Keyframe): Keyframe[] => {
  const gone = { offset: THRESHOLD, opacity: 0 };
  const far = { offset: role === 'old' ? 1 : 0, opacity: 0, ...values };
  return role === 'old' ? [gone, far] : [far, gone];
};

/** Material's fade through, between things that have nothing to do with each other, such as tabs. */
export const fadeThrough = (options: EffectOptions = {}): Effect =>
  visibilityEffect(options, {
    enter: ['long1', 'emphasized'],
    animate:
      () =>
      ({ role }) =>
        through(role, role === 'new' ? { scale: 0.92 } : {}),
  });
