import { matrixOf, parentOf } from '../../dom/measure.js';
import type { Effect, EffectOptions } from '../../types.js';
import { changeEffect, styleOf } from './change-effect.js';

const PROPERTIES = ['translate', 'rotate', 'scale', 'transform'];

/** Animates `transform`, `translate`, `rotate` and `scale`, also into a parent that has others. */
export const changeTransform = (options: EffectOptions = {}): Effect =>
  changeEffect(options, {
    read: (element, stage) => ({
      style: styleOf(PROPERTIES, element, stage),
      around: stage?.kept ? undefined : matrixOf(parentOf(element)),
    }),
    animate(from, to, { start, end }) {
      const first = { ...from.style };
      if (start.parent !== end.parent && from.around) {
        const { a, b, c, d } = to.around!.inverse().multiply(from.around);
        const carried = new DOMMatrix([a, b, c, d, 0, 0]);
        if (!carried.isIdentity)
          first.transform = String(carried.multiply(new DOMMatrix(first.transform)));
      }
      return PROPERTIES.filter((name) => first[name] !== to.style[name]).map((name) => ({
        keyframes: [{ [name]: first[name] }, { [name]: to.style[name] }],
      }));
    },
  });
