import { checkOptionNames } from '../../../support/spelling/index.js';
import { matrixOf } from '../../dom/transforms.js';
import { composedParentElement } from '../../dom/tree.js';
import type { Effect, EffectOptions } from '../../types.js';
import { changeEffect, readStyles } from './change-effect.js';

const PROPERTIES = ['translate', 'rotate', 'scale', 'transform'] as const;

/**
 * Animates `transform`, `translate`, `rotate` and `scale`. An element that moves to another parent
 * starts with the rotation and scale that its old parent gave it. By default it takes `medium2`
 * (300 ms), with the `standard` easing.
 *
 * @example
 * transition(table, () => (card.style.rotate = '90deg'), changeTransform());
 */
export function changeTransform(options: EffectOptions = {}): Effect {
  checkOptionNames('changeTransform', options);
  return changeEffect(options, {
    read: (element, context) => ({
      style: readStyles(PROPERTIES, element, context),
      // If the update has already happened, the old parent's matrix is not known.
      parentMatrix: context?.kept ? undefined : matrixOf(composedParentElement(element)),
    }),
    animate(from, to, { start, end }) {
      const startStyle = { ...from.style };
      if (start.parent !== end.parent && from.parentMatrix && to.parentMatrix) {
        startStyle.transform = reparent(startStyle.transform, from.parentMatrix, to.parentMatrix);
      }
      return PROPERTIES.filter((name) => startStyle[name] !== to.style[name]).map((name) => ({
        keyframes: [{ [name]: startStyle[name] }, { [name]: to.style[name] }],
      }));
    },
  });
}

/** The transform that looks the same inside the new parent as `transform` did inside the old. */
function reparent(transform: string, oldParent: DOMMatrix, newParent: DOMMatrix): string {
  const { a, b, c, d } = newParent.inverse().multiply(oldParent);
  // The translation is left out, because the change of position is `changeBounds()`'s to animate.
  const difference = new DOMMatrix([a, b, c, d, 0, 0]);
  if (difference.isIdentity) return transform;
  return difference.multiply(new DOMMatrix(transform)).toString();
}
