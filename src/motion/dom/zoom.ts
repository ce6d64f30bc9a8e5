import type { Rect } from '../geometry/rect.js';
import { composedParentElement } from './tree.js';

/** The zoom of each element that has been read by the script that is running now. */
const zooms = /* @__PURE__ */ new Map<Element, number>();

let areBoxesUnzoomed: boolean | undefined;

/** An element's own CSS `zoom`, without that of its ancestors. */
export const ownZoomOf = (style: CSSStyleDeclaration): number => Number(style.zoom) || 1;

/**
 * Converts one of an element's client rects to the viewport's pixels. Chrome before 128, and WebKit
 * before https://bugs.webkit.org/show_bug.cgi?id=300474, divide it by the element's zoom.
 */
export function withZoom({ left, top, width, height }: Rect, element: Element): Rect {
  const zoom = missingZoomOf(element);
  // A plain object is much cheaper to read and to keep than a DOMRect.
  if (zoom === 1) return { left, top, width, height };
  // WebKit divides the position in the page, and only then takes off the scroll position.
  return {
    left: (left + scrollX) * zoom - scrollX,
    top: (top + scrollY) * zoom - scrollY,
    width: width * zoom,
    height: height * zoom,
  };
}

function missingZoomOf(element: Element): number {
  if (element.currentCSSZoom) return 1;
  const zoom = zoomOf(element);
  if (zoom === 1) return 1;
  areBoxesUnzoomed ??= probeUnzoomedBoxes();
  return areBoxesUnzoomed ? zoom : 1;
}

/** The ancestors' zoom is remembered, since a thousand siblings may be measured in a row. */
function zoomOf(element: Element): number {
  const parent = composedParentElement(element);
  if (zooms.size === 0) queueMicrotask(() => zooms.clear());
  const parentZoom = parent ? (zooms.get(parent) ?? zoomOf(parent)) : 1;
  const zoom = parentZoom * ownZoomOf(getComputedStyle(element));
  zooms.set(element, zoom);
  return zoom;
}

function probeUnzoomedBoxes(): boolean {
  const probe = document.documentElement.appendChild(document.createElement('div'));
  probe.style.cssText = 'all: unset; position: fixed; width: 1px; zoom: 100';
  const { width } = probe.getBoundingClientRect();
  probe.remove();
  return width < 2;
}
