import { throwBadOption } from '../../bad-option.js';
import { away } from '../../run/tracks.js';
import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

export interface ScaleOptions extends EffectOptions {
  /** The scale that an element grows from. When it is set, one that leaves also shrinks to it. */
  from?: number;
}

/** Material's Fade, for dialogs, menus and buttons: they grow in as they fade, and just fade out. */
export function scale(options: ScaleOptions = {}): Effect {
  const { from } = options;
  if (from !== undefined && !(from >= 0)) throwBadOption('from', from, 'a scale from 0 up');
  return visibilityEffect(options, {
    enter: ['medium4', 'emphasized-decelerate'],
    exit: ['short3', 'emphasized-accelerate'],
    animate:
      () =>
      ({ role, layer }) => {
        if (layer === 'beneath') return [];
        if (role === 'old')
          return away(role, { opacity: 0, ...(from !== undefined && { scale: from }) });
        return [
          // Opacity is done after three tenths of the way. An easing says so without its end value.
          { offset: 0, opacity: 0, easing: 'linear(0, 1 30%, 1)' },
          { offset: 0, scale: from ?? 0.8 },
        ];
      },
  });
}
