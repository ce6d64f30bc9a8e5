import { delayed, endOf } from '../run/tracks.js';
import type { Effect, EffectOptions, Track } from '../types.js';
import { checkEffect, createEffect } from './effect.js';

/** Effects, and optionally, first or last, the options that they inherit. */
type Parts = Effect[] | [EffectOptions, ...Effect[]] | [...Effect[], EffectOptions];

function combine(parts: Parts, inTurn: boolean): Effect {
  const effects: Effect[] = [];
  let own: EffectOptions = {};
  for (const part of parts) {
    if (part?.constructor === Object && !('prepare' in part)) own = part;
    else effects.push(checkEffect(part as Effect));
  }
  return createEffect(own, (stage, options) => {
    const prepared = effects.map((effect) => effect.prepare(stage, options));
    return (scene) => {
      let start = options.delay ?? 0;
      return prepared.flatMap((tracksFor): Track[] => {
        const tracks = tracksFor(scene).map((track) => delayed(track, start));
        if (inTurn) start = Math.max(start, endOf(tracks));
        return tracks;
      });
    };
  });
}

/** Plays effects at the same time. */
export const together = (...parts: Parts): Effect => combine(parts, false);

/** Plays effects one after another. One that has nothing to animate takes no time. */
export const sequence = (...parts: Parts): Effect => combine(parts, true);
