// Scrolling moves elements after they have been measured. This file works out by how much.
import type { Point } from '../geometry/rect.js';
import { matrixOf, vectorTransformOf } from './transforms.js';
import { selfAndAncestors } from './tree.js';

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
