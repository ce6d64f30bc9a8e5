import { isRtl } from '../../../support/environment.js';

/** The elements that the scroll animates. A copy keeps the values that they have at the time. */
const SCROLL_ANIMATED = '.middle, .headline';

/** How far to the right of the bar's left edge an element starts, without any transform. */
export function placeOf(element: HTMLElement, panes: HTMLElement): number {
  let left = isRtl(element) ? element.offsetWidth : 0;
  for (let box = element; box !== panes; box = box.offsetParent as HTMLElement) {
    left += box.offsetLeft;
    if (!box.offsetParent) break;
  }
  return left;
}

/**
 * An inert picture of a pane's row, to be put in `panes`. It keeps its parts, so that the page's
 * styles for them still apply.
 */
export function copyRow(row: HTMLElement, panes: HTMLElement): HTMLElement {
  const copy = row.cloneNode(true) as HTMLElement;
  for (const unseen of copy.querySelectorAll('[popover], touch-ripple')) unseen.remove();
  for (const named of copy.querySelectorAll('[id]')) named.removeAttribute('id');
  copy.inert = true;

  const originals = row.querySelectorAll(SCROLL_ANIMATED);
  copy.querySelectorAll<HTMLElement>(SCROLL_ANIMATED).forEach(({ style }, index) => {
    const { opacity, translate } = getComputedStyle(originals[index]!);
    Object.assign(style, { opacity, translate });
  });

  // The copy has the box of the whole pane, which a headline hangs from. It is held by the bar's
  // end, since a rail that comes or goes moves the start.
  const pane = row.parentElement!;
  const { color, translate, paddingTop } = getComputedStyle(pane);
  const spaceToRight = panes.offsetWidth - pane.offsetLeft - pane.offsetWidth;
  Object.assign(copy.style, {
    position: 'absolute',
    boxSizing: 'border-box',
    top: '0',
    insetInlineEnd: `${isRtl(pane) ? pane.offsetLeft : spaceToRight}px`,
    width: `${pane.offsetWidth}px`,
    height: `${pane.offsetHeight}px`,
    paddingTop,
    paddingLeft: `${row.offsetLeft}px`,
    paddingRight: `${pane.offsetWidth - row.offsetLeft - row.offsetWidth}px`,
    color,
    translate,
  });
  return copy;
}
