import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

/** Changes nothing, but keeps what disappears on screen for its duration. */
export const hold = (options: EffectOptions = {}): Effect =>
  visibilityEffect(options, { animate: () => () => [] });
