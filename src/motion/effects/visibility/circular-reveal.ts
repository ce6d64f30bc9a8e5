import { throwBadOption } from '../../bad-option.js';
import { spaces } from '../../dom/measure.js';
import { centerOf } from '../../geometry/rect.js';
import { revealKeyframes } from '../../geometry/reveal.js';
import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

export interface CircularRevealOptions extends EffectOptions {
  /** The radius of the circle at its smallest, in pixels. Default 0. */
  startRadius?: number;
}

/** Uncovers things in a circle that grows from the epicentre, and covers them as it shrinks. */
export function circularReveal(options: CircularRevealOptions = {}): Effect {
  const { startRadius = 0 } = options;
  if (!(startRadius >= 0)) throwBadOption('startRadius', startRadius, 'pixels from 0 up');
  return visibilityEffect(options, {
    enter: ['long2', 'legacy'],
    exit: ['medium4', 'legacy'],
    animate(_, epicenter) {
      const spaceFor = spaces();
      return ({ element, role, layer, start, end }) => {
        if (layer === 'beneath') return undefined;
        const state = (end ?? start)!;
        const center = centerOf(state.box);
        const { x, y } = epicenter ?? center;
        const offset = spaceFor(element, state.parent)({ x: x - center.x, y: y - center.y });
        const origin = { x: state.width / 2 + offset.x, y: state.height / 2 + offset.y };
        const keyframes = revealKeyframes(state, origin, startRadius);
        return role === 'old' ? keyframes.reverse() : keyframes;
      };
    },
  });
}
