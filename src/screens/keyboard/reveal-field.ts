import { scaleOf } from '../../gestures/read-facts.js';
import { composedAncestors } from '../../support/composed-tree.js';
import type { Keyboard } from './measure-keyboard.js';

/** A stretch of the viewport, from top to bottom. */
type Band = Readonly<Record<'top' | 'bottom', number>>;

/** The room that is left between a field and the edge that it was hidden behind. */
const MARGIN_PX = 16;

/**
 * Scrolls a field into the part of the page that the keyboard leaves visible, by as little as it
 * takes. `scrollIntoView()` would not do: it knows nothing of a keyboard that resizes no viewport.
 *
 * @returns How many pixels are still to go, because a scroller has reached its end.
 */
export function revealField(field: Element, keyboard: Keyboard): number {
  const visible = { top: keyboard.visibleTop, bottom: keyboard.visibleBottom };
  const scrollers = scrollersAround(field);
  for (const scroller of scrollers) {
    const port = scroller === document.scrollingElement ? visible : portOf(scroller, visible);
    const top = distanceInto(port, bandOf(field)) / scaleOf(scroller);
    if (top) scroller.scrollBy({ top, behavior: 'instant' });
  }
  return scrollers.length ? Math.max(distanceInto(visible, bandOf(field)), 0) : 0;
}

/** The scrollers that move `field`, innermost first. */
function scrollersAround(field: Element): Element[] {
  const scrollers: Element[] = [];
  for (const node of composedAncestors(field)) {
    if (!(node instanceof Element) || node === document.documentElement) continue;
    const { overflowY, position } = getComputedStyle(node);
    if (node !== field && /auto|scroll/.test(overflowY)) scrollers.push(node);
    if (position === 'fixed') return scrollers;
  }
  return [...scrollers, document.scrollingElement ?? document.documentElement];
}

/** The visible part of a scroller. If none of it is, an outer scroller will bring it into view. */
function portOf(scroller: Element, visible: Band): Band {
  const box = scroller.getBoundingClientRect();
  const top = Math.max(box.top, visible.top);
  const bottom = Math.min(box.bottom, visible.bottom);
  return bottom > top ? { top, bottom } : box;
}

/** In an editor, which may be taller than the screen, it is the caret that has to be seen. */
function bandOf(field: Element): Band {
  const selection = (field as HTMLElement).isContentEditable ? getSelection() : null;
  const caret = selection?.rangeCount ? selection.getRangeAt(0).getClientRects()[0] : undefined;
  return caret ?? field.getBoundingClientRect();
}

/** How far down to scroll for `target` to be in `port`. One that is too tall has only to fill it. */
function distanceInto(port: Band, target: Band): number {
  const spare = port.bottom - port.top - (target.bottom - target.top);
  const margin = Math.min(Math.max(spare / 2, 0), MARGIN_PX);
  const toAlignTops = target.top - margin - port.top;
  const toAlignBottoms = target.bottom + margin - port.bottom;
  const [least, most] = spare < 0 ? [toAlignTops, toAlignBottoms] : [toAlignBottoms, toAlignTops];
  return Math.round(Math.min(Math.max(0, least), most));
}
