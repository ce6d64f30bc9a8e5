import { SegueError } from '../../support/segue-error.js';
import { throwBadOption } from '../bad-option.js';
import type { CaptureContext, Effect, EffectOptions, TrackBuilder } from '../types.js';
import { checkEffectOptions } from './check-options.js';

/**
 * The base of every effect. It checks the options that all effects share, and calls `prepare` with
 * the effect's own options merged over those of the groups that contain it.
 */
export function createEffect<Options extends EffectOptions>(
  ownOptions: Options,
  prepare: (context: CaptureContext, options: Options) => TrackBuilder,
): Effect {
  return {
    options: checkEffectOptions(ownOptions),
    prepare: (context, inherited) => prepare(context, mergeOptions(ownOptions, inherited)),
  };
}

/** Returns `effect`, or throws a `bad-option` error if it is not one. */
export function checkEffect(effect: Effect): Effect {
  if (typeof effect?.prepare !== 'function') {
    throwBadOption(
      'effect',
      effect,
      'an effect such as fade(), called with its brackets, or together() for several, then the options',
    );
  }
  return effect;
}

/** For an effect that is prepared after the update, and needs something that was not saved. */
export function throwNotCaptured(): never {
  throw new SegueError(
    'not-captured',
    'This effect needs values that were not captured. Pass it to capture(root, effect) too.',
  );
}

/** An effect's own options win over inherited ones, except that the exclusions of both apply. */
function mergeOptions<Options extends EffectOptions>(
  own: Options,
  inherited: EffectOptions = {},
): Options {
  // A group applies its delay itself, so inheriting the delay would apply it twice.
  const merged: Record<string, unknown> = { ...inherited, delay: 0 };
  for (const [name, value] of Object.entries(own) as [string, unknown][]) {
    if (value === undefined) continue;
    const addsToExclusion = name.startsWith('exclude') && merged[name];
    merged[name] = addsToExclusion ? [merged[name], value] : value;
  }
  return merged as Options;
}
