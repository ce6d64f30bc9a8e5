// Finds and measures the element that scrolls a pager up and down.
import { composedAncestors } from '../../support/composed-tree.js';

/** Taller than any viewport. Whatever scrolls the pager has to scroll once the pages are this tall. */
export const PROBE_HEIGHT_PX = 100_000;

/**
 * The element that scrolls `pager`, whose pages must have the probe's height during this call. There
 * is none if the pager has a height of its own, or if its screen is covered or is moving.
 */
export function findOuterScroller(pager: Element): Element | undefined {
  const hasGrown = (element: Element) =>
    element.scrollHeight - element.clientHeight > PROBE_HEIGHT_PX / 2;
  const isScroller = (node: Node): node is Element =>
    node instanceof Element &&
    (isViewport(node) || /auto|scroll/.test(getComputedStyle(node).overflowY));
  return composedAncestors(pager).filter(isScroller).find(hasGrown);
}

const isViewport = (scroller: Element) => scroller === document.scrollingElement;

/** The height that a scroller shows. A phone's viewport grows when its address bar slides away. */
export const visibleHeightOf = (scroller: Element): number =>
  isViewport(scroller) ? innerHeight : scroller.clientHeight;

/** Where a scroller's visible area begins in the viewport. */
export const visibleTopOf = (scroller: Element): number =>
  isViewport(scroller) ? 0 : scroller.getBoundingClientRect().top + scroller.clientTop;

/** The padding that the browser adds to the `top` of everything sticky in a scroller. */
export const stickyPaddingOf = (scroller: Element): number =>
  isViewport(scroller) ? 0 : parseFloat(getComputedStyle(scroller).paddingTop);

/** Whether nothing in `screen` is laid out after `element`. */
export function isLastIn(screen: Element, element: Element): boolean {
  const ancestors = composedAncestors(element);
  return !ancestors.slice(0, ancestors.indexOf(screen)).some(hasContentAfter);
}

function hasContentAfter(node: Node): boolean {
  const next = node instanceof Element ? node.nextElementSibling : null;
  if (!next) return false;
  const isInFlow = !/absolute|fixed/.test(getComputedStyle(next).position);
  return (isInFlow && next.getBoundingClientRect().height > 0) || hasContentAfter(next);
}
