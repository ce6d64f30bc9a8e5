import { latestState } from '../../element-change.js';
import type { Point } from '../../geometry/rect.js';
import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect, type VisibilitySpec } from './visibility-effect.js';

/**
 * Creates a visibility effect whose keyframes may have a `scale`. An SVG shape is then scaled about
 * its centre, as a box is. CSS alone would scale it about the origin of its parent.
 */
export function scalingEffect(options: EffectOptions, spec: VisibilitySpec): Effect {
  return visibilityEffect(options, {
    ...spec,
    animate(change, context) {
      const motion = spec.animate(change, context);
      const center = latestState(change).shape?.center;
      if (!center || !Array.isArray(motion)) return motion;
      return motion.map((keyframe) => scaleAbout(center, keyframe));
    },
  });
}

/** It moves the shape, because a `transform-origin` would change what its own `transform` does. */
function scaleAbout({ x, y }: Point, keyframe: Keyframe): Keyframe {
  if (typeof keyframe.scale !== 'number') return keyframe;
  const shrinkage = 1 - keyframe.scale;
  return { ...keyframe, translate: `${x * shrinkage}px ${y * shrinkage}px` };
}
