/*
 * Reads how elements are laid out and painted. Nothing in this file writes to the page, so any
 * number of calls in a row cost at most one layout.
 */
import { dataOption } from '../../support/attribute-values.js';
import { centerOf, intersect, touches, type Point, type Rect } from '../geometry/rect.js';
import type { ElementState } from '../types.js';
import { selfAndAncestors } from './tree.js';

/** The corners as the `border-*-radius` properties name them, clockwise from the top left. */
export const CORNER_NAMES = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

/** An element's bounding box in the viewport. */
export function boxOf(element: Element): Rect {
  // A plain object is much cheaper to read and to keep than a DOMRect.
  const { left, top, width, height } = element.getBoundingClientRect();
  return { left, top, width, height };
}

/**
 * The distance from the centre of one bounding box to that of another. Centres are compared because
 * the centre of an element's bounding box is its own centre under any 2D transform. Corners are not.
 */
export function offsetBetweenCenters(from: Rect, to: Rect): Point {
  const start = centerOf(from);
  const end = centerOf(to);
  return { x: end.x - start.x, y: end.y - start.y };
}

/** The part of the viewport that `container` and its ancestors do not clip from its content. */
export function visibleRect(container: Element | null): Rect {
  let visible = { left: 0, top: 0, width: innerWidth, height: innerHeight };
  for (const element of selfAndAncestors(container)) {
    // The body's `overflow` applies to the viewport, and not to the body's own box.
    if (element === document.body) break;
    const { overflow, position, display } = getComputedStyle(element);
    const isClipping = overflow !== 'visible' && display !== 'contents';
    if (isClipping) visible = intersect(visible, boxOf(element));
    if (position === 'fixed') break;
  }
  return visible;
}

/**
 * Measures an element. Returns `undefined` if it has no size or is not visible.
 *
 * @param view The rectangle that decides `inView`. Without one, the element counts as in view.
 */
export function measureElement(element: Element, view?: Rect): ElementState | undefined {
  const box = boxOf(element);
  if (!box.width && !box.height) return undefined;
  const { visibility, display } = getComputedStyle(element);
  if (visibility !== 'visible') return undefined;
  const { offsetWidth, offsetHeight } = element as Partial<HTMLElement>;
  return {
    element,
    parent: element.parentNode,
    box,
    width: layoutLength(box.width, offsetWidth),
    height: layoutLength(box.height, offsetHeight),
    display,
    scroll: { x: element.scrollLeft, y: element.scrollTop },
    inView: !view || touches(view, box),
    keys: {
      shared: dataOption(element, 'shared'),
      id: element.getAttribute('id'),
      key: element.getAttribute('data-key'),
    },
  };
}

/**
 * An element's width or height before transforms. The bounding length is exact but transformed, and
 * the offset length is untransformed but rounded, so the exact one is used when the two agree. An
 * SVG element has no offset length.
 */
function layoutLength(boundingLength: number, offsetLength = boundingLength): number {
  return Math.abs(boundingLength - offsetLength) < 1 ? boundingLength : offsetLength;
}

/** Whether a computed colour hides what is behind it. */
export function isOpaque(color: string): boolean {
  // An element that is not in the document has an empty colour.
  if (color === '' || color === 'transparent') return false;
  // A computed colour has an alpha only if that is below 1: `rgba(…)`, or `oklch(… / 0.5)`.
  return !color.startsWith('rgba') && !color.includes('/');
}

/** Whether a computed colour has an alpha of 0: `rgba(…, 0)`, or `oklch(… / 0)`. */
export const isTransparent = (color: string): boolean => /^rgba.*, 0\)$|\/ 0\)$/.test(color);

/** A space that is not inside `calc(…)`. */
const TOP_LEVEL_SPACE = / (?![^(]*\))/;

/** The computed radius of one corner, counted clockwise. An ellipse gives its horizontal radius. */
export function cornerRadiusOf(style: CSSStyleDeclaration, corner: number): string {
  const radii = style.getPropertyValue(`border-${CORNER_NAMES[corner]}-radius`);
  return radii.split(TOP_LEVEL_SPACE)[0] ?? '';
}
