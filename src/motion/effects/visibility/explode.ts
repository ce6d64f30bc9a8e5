import { composedContains } from '../../../support/composed-tree.js';
import { checkOptionNames } from '../../../support/spelling/index.js';
import { toCssTranslate } from '../../dom/transforms.js';
import { layoutChildrenOf } from '../../dom/tree.js';
import { latestState } from '../../element-change.js';
import { circularPropagation } from '../../geometry/propagation.js';
import { centerOf, type Point, type Rect } from '../../geometry/rect.js';
import { distanceToFarthestCorner } from '../../geometry/reveal.js';
import { enterOrExitKeyframes } from '../../run/tracks.js';
import type { Effect, EffectOptions } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

/** An element this close to the epicentre has no direction of its own, and flies upwards. */
const ON_EPICENTER_PX = 1;
const UPWARDS_RADIANS = -Math.PI / 2;

/**
 * Throws what disappears out of the scene, away from the epicentre, and draws in what appears along
 * the same lines. Elements are staggered by their distance from the epicentre, and a screen breaks
 * into its blocks. By default an entrance takes `medium4` (400 ms) with the `emphasized-decelerate`
 * easing, and an exit `medium2` (300 ms) with `legacy-accelerate`.
 *
 * @example
 * transition(grid, () => grid.replaceChildren(tile), explode({ epicenter: tile }));
 */
export function explode(options: EffectOptions = {}): Effect {
  checkOptionNames('explode', options);
  return visibilityEffect(options, {
    enter: { duration: 'medium4', easing: 'emphasized-decelerate' },
    exit: { duration: 'medium2', easing: 'legacy-accelerate' },
    propagation: circularPropagation(),
    partsOf: findPieces,
    animate(change, { scene, epicenter = centerOf(scene.box), viewportToParent }) {
      const { box, parent } = latestState(change);
      const offset = offsetOutOfScene(centerOf(box), epicenter, scene.box);
      const toLocal = viewportToParent(change.element, parent);
      return enterOrExitKeyframes(change.role, { translate: toCssTranslate(toLocal(offset)) });
    },
  });
}

/** The move that takes an element directly away from the epicentre and out of the scene. */
function offsetOutOfScene(center: Point, epicenter: Point, scene: Rect): Point {
  const dx = center.x - epicenter.x;
  const dy = center.y - epicenter.y;
  const angle = Math.hypot(dx, dy) < ON_EPICENTER_PX ? UPWARDS_RADIANS : Math.atan2(dy, dx);
  const distance = distanceToFarthestCorner(epicenter, scene);
  return { x: Math.round(distance * Math.cos(angle)), y: Math.round(distance * Math.sin(angle)) };
}

/**
 * Finds the pieces that a screen breaks into. They are its children, except that a wrapper is
 * broken up in turn. A wrapper is an only child, or a child that contains the pressed element, so
 * the list that was pressed breaks into its items. The items themselves stay whole.
 */
function findPieces(parent: Element, trigger?: Element): Element[] {
  const children = layoutChildrenOf(parent).filter((child) => child.getClientRects().length > 0);
  return children.flatMap((child) => {
    const isWrapper = children.length === 1 || composedContains(child, trigger ?? null);
    // A transform has no effect on an inline box, such as a link around an image.
    const isInline = !child.clientWidth;
    const shouldBreakUp =
      isInline || (isWrapper && child !== trigger && !isListItem(child, children));
    const pieces = shouldBreakUp ? findPieces(child, trigger) : [];
    return pieces.length > 0 ? pieces : child;
  });
}

/** An element counts as an item of a list if a sibling has the same tag and the same classes. */
function isListItem(element: Element, siblings: Element[]): boolean {
  return siblings.some(
    (sibling) =>
      sibling !== element &&
      sibling.localName === element.localName &&
      sibling.className === element.className,
  );
}
