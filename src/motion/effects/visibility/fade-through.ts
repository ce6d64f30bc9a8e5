import type { Effect, EffectOptions } from '../../types.js';
import { through } from './through.js';
import { visibilityEffect } from './visibility-effect.js';

/** Material's fade through, between things that have nothing to do with each other, such as tabs. */
export const fadeThrough = (options: EffectOptions = {}): Effect =>
  visibilityEffect(options, {
    enter: ['long1', 'emphasized'],
    animate:
      () =>
      ({ role }) =>
        through(role, role === 'new' ? { scale: 0.92 } : {}),
  });
