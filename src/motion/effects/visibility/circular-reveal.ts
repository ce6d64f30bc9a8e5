import { checkOptionNames } from '../../../support/spelling/index.js';
import { throwBadOption } from '../../bad-option.js';
import { viewportToLocal } from '../../dom/transforms.js';
import { latestState } from '../../element-change.js';
import { centerOf } from '../../geometry/rect.js';
import { revealKeyframes } from '../../geometry/reveal.js';
import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

/** The options of `circularReveal()`. */
export interface CircularRevealOptions extends EffectOptions {
  /** The radius of the circle at its smallest, in pixels. Default: 0. */
  startRadius?: number;
}

/**
 * Uncovers what appears with a circle that grows from the epicentre, and covers what disappears as
 * the circle shrinks. Without an epicentre, each element opens from its own centre. By default an
 * entrance takes `long2` (500 ms) and an exit `medium4` (400 ms), with the `legacy` easing.
 *
 * @throws A `bad-option` error if `startRadius` is negative.
 * @example
 * transition(card, () => (details.hidden = false), circularReveal({ epicenter: button }));
 */
export function circularReveal(options: CircularRevealOptions = {}): Effect {
  checkOptionNames('circularReveal', options);
  const { startRadius = 0 } = options;
  const isValidRadius = startRadius >= 0;
  if (!isValidRadius) throwBadOption('startRadius', startRadius, 'pixels from 0 up');

  return visibilityEffect(options, {
    enter: { duration: 'long2', easing: 'legacy' },
    exit: { duration: 'medium4', easing: 'legacy' },
    animate(change, { epicenter, viewportToParent }) {
      if (change.layer === 'beneath') return undefined;
      const state = latestState(change);
      // The epicentre is measured from the element's centre, the one point of its bounding box that
      // is still in the same place on the element when an ancestor is rotated.
      const center = centerOf(state.box);
      const { x, y } = epicenter ?? center;
      // The clip is inside the element's own transform, which is unknown once it has been removed.
      const { element } = change;
      const toLocal = element.isConnected
        ? viewportToLocal(element)
        : viewportToParent(element, state.parent);
      const fromCenter = toLocal({ x: x - center.x, y: y - center.y });
      const origin = { x: state.width / 2 + fromCenter.x, y: state.height / 2 + fromCenter.y };
      const keyframes = revealKeyframes(state, origin, startRadius);
      return change.role === 'old' ? keyframes.reverse() : keyframes;
    },
  });
}
