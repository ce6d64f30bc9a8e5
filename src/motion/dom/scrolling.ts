// Scrolling moves elements after they have been measured. This file works out by how much.
import { intersect, translateRect, type Point, type Rect } from '../geometry/rect.js';
import { boxOf, visibleRect } from './measure.js';
import { matrixOf, vectorTransformOf } from './transforms.js';
import { composedParentElement, selfAndAncestors } from './tree.js';

/** Calls `listener` when `element`, or anything around it, scrolls. */
export function onScrollAround(element: Element, listener: () => void, signal: AbortSignal): void {
  // A scroll event neither bubbles nor leaves its shadow root.
  for (const target of [document, ...selfAndAncestors(element)]) {
    target.addEventListener('scroll', listener, { signal });
  }
}

/**
 * The scroll positions of an element and of its ancestors at one moment. A browser fires `scroll`
 * just before it paints, so positions that are updated on that event are the ones on screen.
 */
export class ScrollPositions {
  readonly #element: Element;
  readonly #positions = new Map<Element, Point>();

  constructor(element: Element) {
    this.#element = element;
    this.update();
  }

  readonly update = (): void => {
    for (const scroller of selfAndAncestors(this.#element)) {
      this.#positions.set(scroller, { x: scroller.scrollLeft, y: scroller.scrollTop });
    }
  };

  /**
   * How far the element's content has been scrolled since the last update, in the viewport's pixels.
   *
   * @param counts Picks the scrollers to count, given how far each has scrolled. Default: all.
   */
  distanceSince(counts?: (scroller: Element, distance: Point) => boolean): Point {
    const total = { x: 0, y: 0 };
    for (const [scroller, { x, y }] of this.#positions) {
      const distance = { x: scroller.scrollLeft - x, y: scroller.scrollTop - y };
      if ((distance.x || distance.y) && (counts?.(scroller, distance) ?? true)) {
        const inViewport = vectorTransformOf(matrixOf(scroller))(distance);
        total.x += inViewport.x;
        total.y += inViewport.y;
      }
      const { position } = getComputedStyle(scroller);
      if (position === 'fixed' || position === 'sticky') break;
    }
    return total;
  }
}

/** Where scrolling has taken an element, as a layer that has stood still would see it. */
export interface ScrolledPlace {
  /** How far the element has moved, in its own pixels. */
  shift: Point;
  /** What the scrollers around it leave visible, in the viewport as that was at first. */
  view: Rect;
}

/**
 * Measures an element while it is at rest. The function that it returns can be called during a run,
 * whatever transforms then apply. It gives nothing if the element has no box, or nothing has moved.
 *
 * @param layerParent The element whose content the layer scrolls with. A fixed layer has none.
 */
export function trackScrolledPlace(
  element: Element,
  layerParent: Element | null,
): () => ScrolledPlace | undefined {
  if (!element.getClientRects().length) return () => undefined;
  const trackShift = (tracked: Element | null) => {
    const offset = () => difference(layoutPositionOf(tracked), contentPositionOf(layerParent));
    const initial = offset();
    return () => difference(offset(), initial);
  };
  const getShift = trackShift(element);
  const clips = [
    { box: visibleRect(null), getShift: trackShift(null) },
    ...clippersOf(element).map((clip) => ({ box: boxOf(clip), getShift: trackShift(clip) })),
  ];

  let hasMoved = false;
  return () => {
    if (!element.getClientRects().length) return undefined;
    const shift = getShift();
    const moves = clips.map(({ box, getShift }) => ({ box, ...getShift() }));
    hasMoved ||= [shift, ...moves].some(({ x, y }) => x || y);
    if (!hasMoved) return undefined;
    const view = moves.map(({ box, x, y }) => translateRect(box, x, y)).reduce(intersect);
    return { shift, view };
  };
}

const difference = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

/** The ancestors that carry an element along when they scroll. A fixed box escapes those around it. */
function carriersOf(element: Element): Element[] {
  const carriers: Element[] = [];
  for (const current of selfAndAncestors(element)) {
    if (current !== element) carriers.push(current);
    if (getComputedStyle(current).position === 'fixed') break;
  }
  return carriers;
}

function clippersOf(element: Element): Element[] {
  return carriersOf(element).filter((carrier) => {
    // The `overflow` of these two applies to the viewport.
    if (carrier === document.body || carrier === document.documentElement) return false;
    const { overflow, display } = getComputedStyle(carrier);
    return overflow !== 'visible' && display !== 'contents';
  });
}

/** Where an element would be in the viewport without any transform, give or take its borders. */
function layoutPositionOf(element: Element | null): Point {
  const position = { x: 0, y: 0 };
  if (!element) return position;
  let box: Element | null = element;
  while (box) {
    const { offsetLeft = 0, offsetTop = 0, offsetParent } = box as Partial<HTMLElement>;
    position.x += offsetLeft;
    position.y += offsetTop;
    // An SVG element has no offsets, and moves with its parent.
    box = offsetParent === undefined ? composedParentElement(box) : offsetParent;
  }
  return carriersOf(element).reduce(subtractScroll, position);
}

function contentPositionOf(element: Element | null): Point {
  const position = layoutPositionOf(element);
  return element ? subtractScroll(position, element) : position;
}

const subtractScroll = (position: Point, { scrollLeft: x, scrollTop: y }: Element): Point =>
  difference(position, { x, y });
