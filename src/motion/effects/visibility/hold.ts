import { checkOptionNames } from '../../../support/spelling/index.js';
import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

/**
 * Keeps what disappears on screen, unchanged, while other effects play over it. By default it lasts
 * for `medium2` (300 ms).
 *
 * @example
 * together({ duration: 'long1' }, hold({ mode: 'out' }), slide({ mode: 'in' }));
 */
export function hold(options: EffectOptions = {}): Effect {
  checkOptionNames('hold', options);
  return visibilityEffect(options, { animate: () => [] });
}
