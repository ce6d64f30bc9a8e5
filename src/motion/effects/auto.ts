import type { Effect, EffectOptions } from '../types.js';
import { changeBounds } from './change/change-bounds.js';
import { sequence } from './combine.js';
import { fade } from './visibility/fade.js';

/** Fades out what goes, moves what stays, and then fades in what comes. */
export function auto(options: EffectOptions = {}): Effect {
  const brief = options.duration === undefined && ({ duration: 'short3' } as const);
  return sequence(
    options,
    fade({ ...brief, mode: 'out' }),
    changeBounds(),
    fade({ ...brief, mode: 'in' }),
  );
}
