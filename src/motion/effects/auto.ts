import { checkOptionNames } from '../../support/spelling/index.js';
import type { Effect, EffectOptions, TimingOptions } from '../types.js';
import { changeBounds } from './change/change-bounds.js';
import { sequence } from './combine.js';
import { fade } from './visibility/fade.js';

/**
 * Fades out what disappears, moves and resizes what stays, and then fades in what appears. It is
 * the default effect. Each fade takes `short3` (150 ms) and the move takes `medium2` (300 ms),
 * unless `duration` is set, which then applies to each of the three steps.
 *
 * @example
 * transition(list, () => item.remove(), auto({ duration: 'short4' }));
 */
export function auto(options: EffectOptions = {}): Effect {
  checkOptionNames('auto', options);
  // A fade's own duration would win over the one that it inherits from the sequence.
  const fadeTiming: TimingOptions = options.duration === undefined ? { duration: 'short3' } : {};
  return sequence(
    options,
    fade({ ...fadeTiming, mode: 'out' }),
    changeBounds(),
    fade({ ...fadeTiming, mode: 'in' }),
  );
}
