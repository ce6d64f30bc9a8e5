import { checkOptionNames } from '../../support/spelling/index.js';
import { endTimeOf } from '../run/tracks.js';
import type { Effect, EffectOptions, Track } from '../types.js';
import { checkEffect, createEffect } from './effect.js';

/** The effects of a group. The first or last argument may be options for them to inherit. */
type GroupArguments = Effect[] | [EffectOptions, ...Effect[]] | [...Effect[], EffectOptions];

/**
 * Plays effects at the same time. Options given before or after the effects are passed down to
 * them, and an effect's own options win. Groups can be nested.
 *
 * @throws A `bad-option` error if an argument is neither an effect nor an object of options.
 * @example
 * together({ duration: 'long1' }, changeBounds({ path: arc() }), fade());
 */
export function together(...effectsAndOptions: GroupArguments): Effect {
  return createGroup(effectsAndOptions, 'together');
}

/**
 * Plays effects one after another. An effect that has nothing to animate takes no time. Options
 * given before or after the effects are passed down to them, so `duration` is that of each step.
 *
 * @throws A `bad-option` error if an argument is neither an effect nor an object of options.
 * @example
 * sequence(explode({ mode: 'out' }), changeBounds(), slide({ mode: 'in' }));
 */
export function sequence(...effectsAndOptions: GroupArguments): Effect {
  return createGroup(effectsAndOptions, 'sequence');
}

function createGroup(effectsAndOptions: GroupArguments, kind: 'together' | 'sequence'): Effect {
  const effects: Effect[] = [];
  let groupOptions: EffectOptions = {};
  for (const argument of effectsAndOptions) {
    if (isOptions(argument)) groupOptions = argument;
    else effects.push(checkEffect(argument));
  }
  checkOptionNames(kind, groupOptions);

  return createEffect(groupOptions, (context, options) => {
    const builders = effects.map((effect) => effect.prepare(context, options));
    return (scene) => {
      let startTime = options.delay ?? 0;
      return builders.flatMap((buildTracks) => {
        const tracks = buildTracks(scene).map((track) => addDelay(track, startTime));
        if (kind === 'sequence') startTime = Math.max(startTime, endTimeOf(tracks));
        return tracks;
      });
    };
  });
}

function isOptions(argument: Effect | EffectOptions): argument is EffectOptions {
  // Plain JavaScript can pass anything here, including `undefined`.
  return argument?.constructor === Object && !('prepare' in argument);
}

/** A track without a duration only holds values, so a delay would just lengthen the run. */
function addDelay(track: Track, delay: number): Track {
  if (!delay || !track.duration) return track;
  return { ...track, delay: (track.delay ?? 0) + delay };
}
