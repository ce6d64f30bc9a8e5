/*
 * Reads how elements are laid out and painted. Nothing in this file writes to the page, so any
 * number of calls in a row cost at most one layout.
 */
import { dataOption } from '../../support/attribute-values.js';
import {
  centerOf,
  intersect,
  touches,
  type Point,
  type Rect,
  type Size,
} from '../geometry/rect.js';
import type { ElementState } from '../types.js';
import { measureShape } from './shapes.js';
import { isShape, selfAndAncestors } from './tree.js';
import { withZoom } from './zoom.js';

/** An element's bounding box in the viewport. */
export function boxOf(element: Element): Rect {
  return withZoom(element.getBoundingClientRect(), element);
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
  const { width, height } = layoutSizeOf(element, box);
  return {
    element,
    parent: element.parentNode,
    box,
    width,
    height,
    display,
    shape: isShape(element) ? measureShape(element) : undefined,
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
 * The size of an element's border box before transforms, or that of an SVG shape in its own units.
 * The bounding box is exact but transformed, and the offset size is untransformed but rounded, so
 * the bounding box is used when the two agree.
 */
export function layoutSizeOf(element: Element, box: Size = boxOf(element)): Size {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  const isUnscaled =
    Math.abs(box.width - offsetWidth) < 1 && Math.abs(box.height - offsetHeight) < 1;
  if (isUnscaled) return { width: box.width, height: box.height };
  const { width, height } = isShape(element) ? element.getBBox() : computedSizeOf(element);
  return { width, height };
}

/**
 * The size of an element's border box, from its computed style. That has no size for an inline box,
 * and may leave out a scrollbar. The rounded offset size is used then.
 */
export function computedSizeOf(element: Element, style = getComputedStyle(element)): Size {
  const read = (name: string) => parseFloat(style.getPropertyValue(name));
  function lengthOf(name: string, sides: string[], rounded: number | undefined): number {
    let length = read(name);
    if (style.boxSizing !== 'border-box') {
      for (const side of sides) length += read(`padding-${side}`) + read(`border-${side}-width`);
    }
    return rounded === undefined || Math.abs(length - rounded) < 1 ? length || 0 : rounded;
  }
  // An `<svg>` has no offset size.
  const { offsetWidth, offsetHeight } = element as Partial<HTMLElement>;
  return {
    width: lengthOf('width', ['left', 'right'], offsetWidth),
    height: lengthOf('height', ['top', 'bottom'], offsetHeight),
  };
}
