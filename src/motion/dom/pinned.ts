import { composedContains } from '../../support/composed-tree.js';
import { centerOf, intersect } from '../geometry/rect.js';
import { boxOf, selfAndAncestors, visibleRect } from './measure.js';

/** A fixed backdrop is not, and has to stay behind. */
function isOnTop(element: Element): boolean {
  const { x, y } = centerOf(intersect(boxOf(element), visibleRect(null)));
  return composedContains(element, (element.getRootNode() as Document).elementFromPoint(x, y));
}

/** The sticky and fixed bars beside `root`'s children and beside each of its ancestors. */
export function pinnedAround(root: Element): Element[] {
  const line = [...selfAndAncestors(root)];
  return line
    .flatMap((element) => [...element.children])
    .filter((element) => /sticky|fixed/.test(getComputedStyle(element).position))
    .filter((element) => !line.includes(element) && isOnTop(element));
}
