import { composedContains } from '../../../support/composed-tree.js';
import { px, spaces } from '../../dom/measure.js';
import { childrenOf } from '../../dom/targets.js';
import { circularPropagation } from '../../geometry/propagation.js';
import { centerOf } from '../../geometry/rect.js';
import { farthestCorner } from '../../geometry/reveal.js';
import { away } from '../../run/tracks.js';
import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

/** What a screen breaks into: its blocks, opened up along the way to the list of the pressed item. */
function piecesOf(parent: Element, trigger?: Element): Element[] {
  const children = childrenOf(parent).filter((child) => child.getClientRects().length);
  return children.flatMap((child) => {
    const isWrapper = children.length === 1 || composedContains(child, trigger ?? null);
    // A transform does nothing to an inline box, such as a link around an image.
    const isInline = !child.clientWidth;
    const isItem =
      child === trigger ||
      children.some(
        (other) =>
          other !== child &&
          other.localName === child.localName &&
          other.className === child.className,
      );
    const inner = isInline || (isWrapper && !isItem) ? piecesOf(child, trigger) : [];
    return inner.length ? inner : child;
  });
}

/** Throws things out of the scene, away from the epicentre, and draws them in the same way. */
export const explode = (options: EffectOptions = {}): Effect =>
  visibilityEffect(options, {
    partsOf: piecesOf,
    enter: ['medium4', 'emphasized-decelerate'],
    exit: ['medium2', 'legacy-accelerate'],
    propagation: circularPropagation(),
    animate({ box }, epicenter = centerOf(box)) {
      const reach = farthestCorner(epicenter, box);
      const spaceFor = spaces();
      return ({ element, role, start, end }) => {
        const state = (end ?? start)!;
        const { x, y } = centerOf(state.box);
        const [dx, dy] = [x - epicenter.x, y - epicenter.y];
        // What lies on the epicentre has no direction of its own, and goes up.
        const angle = Math.hypot(dx, dy) < 1 ? -Math.PI / 2 : Math.atan2(dy, dx);
        const offset = {
          x: Math.round(reach * Math.cos(angle)),
          y: Math.round(reach * Math.sin(angle)),
        };
        return away(role, { translate: px(spaceFor(element, state.parent)(offset)) });
      };
    },
  });
