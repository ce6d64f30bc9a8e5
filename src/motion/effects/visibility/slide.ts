import { checkOptionNames } from '../../../support/spelling/index.js';
import { toCssTranslate } from '../../dom/transforms.js';
import { latestState } from '../../element-change.js';
import { checkEdge, towardsEdge, type Edge } from '../../geometry/edge.js';
import { sidePropagation } from '../../geometry/propagation.js';
import { enterOrExitKeyframes } from '../../run/tracks.js';
import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

/** The options of `slide()`. */
export interface SlideOptions extends EffectOptions {
  /**
   * The edge that elements come from and go to. `start` and `end` follow the writing direction.
   * Default: `bottom`.
   */
  edge?: Edge;
}

/**
 * Slides elements in and out through one edge, by the whole width or height of the root, staggered
 * by their distance from that edge. Give the root `overflow: clip` to keep them inside it. By
 * default an entrance takes `medium4` (400 ms) with the `emphasized-decelerate` easing, and an exit
 * `medium1` (250 ms) with `emphasized-accelerate`.
 *
 * @throws A `bad-option` error if `edge` is unknown.
 * @example
 * transition(list, () => list.append(row), slide({ edge: 'end' }));
 */
export function slide(options: SlideOptions = {}): Effect {
  checkOptionNames('slide', options);
  const edge = checkEdge('edge', options.edge ?? 'bottom');
  return visibilityEffect(options, {
    enter: { duration: 'medium4', easing: 'emphasized-decelerate' },
    exit: { duration: 'medium1', easing: 'emphasized-accelerate' },
    propagation: sidePropagation({ side: edge }),
    animate(change, { scene, viewportToParent }) {
      const { element, role, layer } = change;
      if (layer === 'beneath') return undefined;
      const { x, y } = towardsEdge(edge, scene.rtl);
      const { width, height, parent } = latestState(change);
      // A screen slides by its own size, which is already in its parent's pixels.
      const offset = layer
        ? { x: x * width, y: y * height }
        : viewportToParent(element, parent)({ x: x * scene.box.width, y: y * scene.box.height });
      return enterOrExitKeyframes(role, { translate: toCssTranslate(offset) });
    },
  });
}
