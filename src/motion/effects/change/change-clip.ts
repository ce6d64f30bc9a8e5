import { checkOptionNames } from '../../../support/spelling/index.js';
import type { Effect, EffectOptions } from '../../types.js';
import { changeEffect, readStyles } from './change-effect.js';

/** Captures the name of a round shape, and its ` at <position>` if it has one. */
const ROUND_SHAPE = /^(circle|ellipse)\(.*?( at .*)?\)$/;

/** From any point in a box, the farthest corner is at most √2 times the box's size away. */
const COVERING_RADIUS = '142%';

/**
 * Animates `clip-path` between two shapes of the same kind. An inset, a circle or an ellipse can
 * also animate to and from `none`. By default it takes `medium2` (300 ms), with the `standard`
 * easing.
 *
 * @example
 * transition(gallery, () => (photo.style.clipPath = 'circle(40%)'), changeClip());
 */
export function changeClip(options: EffectOptions = {}): Effect {
  checkOptionNames('changeClip', options);
  return changeEffect(options, {
    read: (element, context) => readStyles(['clipPath'], element, context).clipPath,
    animate(from, to) {
      if (from === to) return [];
      const keyframes = [
        { clipPath: toInterpolable(from, to) },
        { clipPath: toInterpolable(to, from) },
      ];
      return [{ keyframes }];
    },
  });
}

/** `none` cannot be interpolated, so it becomes a shape of `otherEnd`'s kind that clips nothing. */
function toInterpolable(clipPath: string, otherEnd: string): string {
  if (clipPath !== 'none') return clipPath;
  if (otherEnd.startsWith('inset')) return 'inset(0px)';
  const [, shape, position = ''] = ROUND_SHAPE.exec(otherEnd) ?? [];
  if (shape === 'circle') return `circle(${COVERING_RADIUS}${position})`;
  if (shape === 'ellipse') return `ellipse(${COVERING_RADIUS} ${COVERING_RADIUS}${position})`;
  return clipPath;
}
