import { checkOptionNames } from '../../../support/spelling/index.js';
import { throwBadOption } from '../../bad-option.js';
import { assertOneOf } from '../../one-of.js';
import type { Effect, EffectOptions } from '../../types.js';
import { fadeThroughKeyframes } from './fade-through.js';
import { scalingEffect } from './scaling-effect.js';
import { isLaterStep } from './steps.js';

/** The options of `sharedAxis()`. */
export interface SharedAxisOptions extends EffectOptions {
  /** The axis to move along: `x` slides sideways, `y` slides vertically, `z` zooms. Default: `x`. */
  axis?: 'x' | 'y' | 'z';
  /** How far elements slide along `x` or `y`, in pixels. Default: 30. */
  distance?: number;
}

/** On the z axis, the later step lies farther from the viewer, and the earlier step nearer. */
const FAR_SCALE = 0.8;
const NEAR_SCALE = 1.1;

/**
 * Material's shared axis: the old and the new content move the same way along one axis, while one
 * fades out and then the other fades in. Use it between steps or levels. It moves the other way
 * when the run's direction is `backward`. By default it takes `long1` (450 ms), with the
 * `emphasized` easing.
 *
 * @throws A `bad-option` error if `axis` is unknown, or `distance` is not a finite number.
 * @example
 * transition(wizard, showPreviousStep, sharedAxis({ axis: 'x' }), { direction: 'backward' });
 */
export function sharedAxis(options: SharedAxisOptions = {}): Effect {
  checkOptionNames('sharedAxis', options);
  const { axis = 'x', distance = 30 } = options;
  assertOneOf('axis', axis, ['x', 'y', 'z']);
  if (!Number.isFinite(distance)) throwBadOption('distance', distance, 'a number of pixels');

  return scalingEffect(options, {
    enter: { duration: 'long1', easing: 'emphasized' },
    animate({ role }, { scene }) {
      const isLater = isLaterStep(role, scene);
      if (axis === 'z')
        return fadeThroughKeyframes(role, { scale: isLater ? FAR_SCALE : NEAR_SCALE });
      const offset = isLater ? distance : -distance;
      if (axis === 'y') return fadeThroughKeyframes(role, { translate: `0 ${offset}px` });
      return fadeThroughKeyframes(role, { translate: `${scene.rtl ? -offset : offset}px 0` });
    },
  });
}
