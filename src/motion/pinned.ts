import { lineOf } from './measure.js';

/** The sticky and fixed elements beside `root`'s children and beside each of its ancestors. */
export const pinnedAround = (root: Element): Element[] =>
  [...lineOf(root)]
    .flatMap((element) => [...element.children])
    .filter((element) => /sticky|fixed/.test(getComputedStyle(element).position));
