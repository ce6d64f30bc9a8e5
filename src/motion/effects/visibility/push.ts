import { latestState } from '../../element-change.js';
import { towardsEdge } from '../../geometry/edge.js';
import { enterOrExitKeyframes } from '../../run/tracks.js';
import type { Effect } from '../../types.js';
import { isLaterStep } from './steps.js';
import { visibilityEffect } from './visibility-effect.js';

/** The fraction of its width by which the lower screen moves. */
const PARALLAX = 0.3;

/**
 * The transition that markup calls `slide`. The new screen slides in from the end edge over the old
 * one, which moves more slowly and dims.
 */
export function push(): Effect {
  return visibilityEffect(
    {},
    {
      enter: { duration: 'long1', easing: 'emphasized' },
      animate(change, { scene, viewportToParent }) {
        const { element, role, layer } = change;
        const state = latestState(change);
        // A screen slides by its own width, which is already in its parent's pixels.
        const width = layer
          ? state.width
          : viewportToParent(element, state.parent)({ x: scene.box.width, y: 0 }).x;
        const edge = isLaterStep(role, scene) ? 'end' : 'start';
        const offset = width * towardsEdge(edge, scene.rtl).x;
        return layer === 'beneath'
          ? enterOrExitKeyframes(role, {
              translate: `${offset * PARALLAX}px 0`,
              filter: 'brightness(0.8)',
            })
          : enterOrExitKeyframes(role, { translate: `${offset}px 0` });
      },
    },
  );
}
