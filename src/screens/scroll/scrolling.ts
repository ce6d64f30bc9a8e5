export type ScrollPosition = [left: number, top: number];

/** Browsers round scroll positions to the device's pixels. */
const TOLERANCE_PX = 1;

/** How far down a scroller's content an element begins, in the scroller's own pixels. */
export function offsetInScroller(element: Element, scroller: Element): number {
  const { top } = element.getBoundingClientRect();
  if (scroller === document.scrollingElement) return top + scroller.scrollTop;
  // The code that converts coordinates is too large for the first download, so this undoes a scale
  // by itself. `offsetHeight` is rounded, which must not be taken for one.
  const box = scroller.getBoundingClientRect();
  const { offsetHeight, clientTop, scrollTop } = scroller as HTMLElement;
  const scale = Math.abs(box.height - offsetHeight) < 1 ? 1 : box.height / offsetHeight;
  return (top - box.top) / scale - clientTop + scrollTop;
}

/**
 * Scrolls at once, whatever `scroll-behavior` says.
 *
 * @returns Whether the content was large enough to reach the position.
 */
export function scrollInstantly(scroller: Element, [left, top]: ScrollPosition): boolean {
  scroller.scrollTo({ left, top, behavior: 'instant' });
  return (
    Math.abs(scroller.scrollTop - top) <= TOLERANCE_PX &&
    Math.abs(scroller.scrollLeft - left) <= TOLERANCE_PX
  );
}
