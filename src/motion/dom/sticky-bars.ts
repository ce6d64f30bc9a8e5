import { composedContains } from '../../support/composed-tree.js';
import { centerOf, intersect } from '../geometry/rect.js';
import { boxOf, visibleRect } from './measure.js';
import { selfAndAncestors } from './tree.js';

/**
 * Finds the sticky and fixed elements, such as headers, that have to stay above whatever animates
 * inside `root`. It looks among the children of `root` and of each of its ancestors.
 */
export function stickyBarsAround(root: Element): Element[] {
  const ancestors = [...selfAndAncestors(root)];
  return ancestors
    .flatMap((ancestor) => [...ancestor.children])
    .filter((child) => isStickyOrFixed(child) && !ancestors.includes(child) && isOnTop(child));
}

function isStickyOrFixed(element: Element): boolean {
  const { position } = getComputedStyle(element);
  return position === 'sticky' || position === 'fixed';
}

/** Whether the element is painted above the content. A fixed backdrop is not. */
function isOnTop(element: Element): boolean {
  const { x, y } = centerOf(intersect(boxOf(element), visibleRect(null)));
  const tree = element.getRootNode() as Document | ShadowRoot;
  return composedContains(element, tree.elementFromPoint(x, y));
}
