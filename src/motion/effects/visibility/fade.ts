import { away } from '../../run/tracks.js';
import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

/** Fades in what appears and fades out what disappears. Of two screens, only the upper fades. */
export const fade = (options: EffectOptions = {}): Effect =>
  visibilityEffect(options, {
    animate:
      () =>
      ({ role, layer }) =>
        layer === 'beneath' ? [] : away(role, { opacity: 0 }),
  });
