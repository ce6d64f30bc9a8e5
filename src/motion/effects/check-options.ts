import { throwBadOption } from '../bad-option.js';
import { assertOneOf } from '../one-of.js';
import { MATERIAL_DURATIONS_MS } from '../easing/durations.js';
import { NAMED_EASINGS, type Easing } from '../easing/easing.js';
import { isCssEasing, isNamedEasing } from '../run/tokens.js';
import type { EffectOptions } from '../types.js';

/**
 * Checks the options that all effects share, and returns them.
 *
 * @throws A `bad-option` error that names the first option with an invalid value.
 */
export function checkEffectOptions<Options extends EffectOptions>(options: Options): Options {
  if (typeof options !== 'object') {
    throwBadOption('Options', options, 'an object: { duration: 300 }');
  }
  const { duration = 0, delay = 0, easing = 'linear', mode = 'both', path, propagation } = options;
  if (!isMilliseconds(duration) && !Object.hasOwn(MATERIAL_DURATIONS_MS, duration)) {
    throwBadOption('duration', duration, 'milliseconds from 0 up, or a token such as "medium2"');
  }
  if (!isMilliseconds(delay)) throwBadOption('delay', delay, 'milliseconds from 0 up');
  if (!isEasing(easing)) {
    const names = Object.keys(NAMED_EASINGS).join(', ');
    const expected = `a CSS easing, a function such as spring() gives, or one of: ${names}`;
    throwBadOption('easing', easing, expected);
  }
  assertOneOf('mode', mode, ['in', 'out', 'both']);
  checkOptionalFunction('path', path);
  checkOptionalFunction('propagation', propagation);
  // Trying the path catches `path: arc`, written where `path: arc()` was meant.
  if (path && !Array.isArray(path({ x: 0, y: 0 }, { x: 1, y: 1 }))) {
    throwBadOption('path', path, 'a path such as arc(), called with its brackets');
  }
  return options;
}

function isMilliseconds(value: unknown): boolean {
  return typeof value === 'number' && value >= 0 && value < Infinity;
}

function isEasing(easing: Easing): boolean {
  // Trying the function catches `easing: bounce`, written where `easing: bounce()` was meant.
  if (typeof easing === 'function') return Number.isFinite(easing(0.5));
  // A browser that has no `linear()` cannot judge one, and plays a plain curve in its place.
  if (/^linear\(/.test(easing) && !isCssEasing('linear(0, 1)')) return true;
  return isNamedEasing(easing) || isCssEasing(easing);
}

function checkOptionalFunction(name: string, value: unknown): void {
  if (value != null && typeof value !== 'function') throwBadOption(name, value, 'a function');
}
