import { away } from '../../run/tracks.js';
import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

/** Sinks a surface away as it fades, or raises it back: the backdrop to a container transform. */
export const elevationScale = (options: EffectOptions = {}): Effect =>
  visibilityEffect(options, {
    enter: ['medium2', 'legacy'],
    animate:
      () =>
      ({ role }) =>
        away(role, { opacity: 0, scale: 0.85 }),
  });
