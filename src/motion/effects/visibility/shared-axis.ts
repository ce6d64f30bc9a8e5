import { assertOneOf, throwBadOption } from '../../bad-option.js';
import type { Effect, EffectOptions } from '../../types.js';
import { through } from './through.js';
import { visibilityEffect } from './visibility-effect.js';

export interface SharedAxisOptions extends EffectOptions {
  /** Default `x`. */
  axis?: 'x' | 'y' | 'z';
  /** How far things slide along `x` and `y`, in pixels. Default 30. */
  distance?: number;
}

/** Material's shared axis, between steps or levels. It follows the run's direction. */
export function sharedAxis(options: SharedAxisOptions = {}): Effect {
  const { axis = 'x', distance = 30 } = options;
  assertOneOf('axis', axis, ['x', 'y', 'z']);
  if (!Number.isFinite(distance)) throwBadOption('distance', distance, 'a number of pixels');
  return visibilityEffect(options, {
    enter: ['long1', 'emphasized'],
    animate:
      ({ direction, rtl }) =>
      ({ role }) => {
        const isAhead = (role === 'new') === (direction === 'forward');
        const offset = isAhead ? distance : -distance;
        if (axis === 'z') return through(role, { scale: isAhead ? 0.8 : 1.1 });
        return through(role, {
          translate: axis === 'y' ? `0 ${offset}px` : `${rtl ? -offset : offset}px 0`,
        });
      },
  });
}
