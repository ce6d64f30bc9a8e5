import type { Effect, EffectOptions } from '../../types.js';
import { changeEffect, styleOf } from './change-effect.js';

/** `none` does not interpolate, so it becomes a shape like `other` that clips nothing. */
function shape(clip: string, other: string): string {
  if (clip !== 'none') return clip;
  const [, kind, center = ''] = /^(circle|ellipse)\(.*?( at .*)?\)$/.exec(other) ?? [];
  // From any point of a box, its farthest corner is at most 142% away.
  if (kind) return `${kind}(142%${kind === 'ellipse' ? ' 142%' : ''}${center})`;
  return other.startsWith('inset') ? 'inset(0px)' : clip;
}

/** Animates `clip-path`, between shapes of one kind or to and from `none`. */
export const changeClip = (options: EffectOptions = {}): Effect =>
  changeEffect(options, {
    read: (element, stage) => styleOf(['clipPath'], element, stage).clipPath!,
    animate: (from, to) =>
      from === to
        ? []
        : [{ keyframes: [{ clipPath: shape(from, to) }, { clipPath: shape(to, from) }] }],
  });
