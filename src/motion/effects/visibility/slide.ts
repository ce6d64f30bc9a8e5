import { px, spaces } from '../../dom/measure.js';
import { checkEdge, towardsEdge, type Edge } from '../../geometry/edge.js';
import { sidePropagation } from '../../geometry/propagation.js';
import { away } from '../../run/tracks.js';
import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

export interface SlideOptions extends EffectOptions {
  /** The edge that things come from and go to. Default `bottom`. */
  edge?: Edge;
}

/** Slides things in and out by the whole width or height of the scene. */
export function slide(options: SlideOptions = {}): Effect {
  const edge = checkEdge('edge', options.edge ?? 'bottom');
  return visibilityEffect(options, {
    enter: ['medium4', 'emphasized-decelerate'],
    exit: ['medium1', 'emphasized-accelerate'],
    propagation: sidePropagation({ side: edge }),
    animate({ box, rtl }) {
      const { x, y } = towardsEdge(edge, rtl);
      const spaceFor = spaces();
      return ({ element, role, layer, start, end }) => {
        if (layer === 'beneath') return undefined;
        const { width, height, parent } = (end ?? start)!;
        const offset = layer
          ? { x: x * width, y: y * height }
          : spaceFor(element, parent)({ x: x * box.width, y: y * box.height });
        return away(role, { translate: px(offset) });
      };
    },
  });
}
