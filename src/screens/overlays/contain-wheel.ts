import { css } from '@lit/reactive-element';
import type { Frame } from '../layout/frame.js';
import { addPageStyles } from '../layout/page-styles.js';
import { addedSheetsOf } from '../layout/shadow-dom.js';

/**
 * WebKit ignores `overscroll-behavior` on a box that does not overflow, so a short dialog would let
 * the page scroll: https://webkit.org/b/243452. There the surface overflows by one pixel, and stops
 * whatever its content lets through.
 */
const overflowingSurface = css`
  @supports (background: -webkit-named-image(i)) {
    dialog .surface {
      overflow: hidden auto;
      overscroll-behavior: none;
    }
    dialog .surface::-webkit-scrollbar {
      display: none;
    }
    dialog .surface::after {
      content: '';
      position: absolute;
      inset: 100% 0 -1px;
    }
  }
`;

/** Whether `target` is a box that is smaller than its content. An inline element has no such box. */
const overflows = (target: EventTarget): boolean =>
  target instanceof Element &&
  target.clientHeight > 0 &&
  (target.scrollHeight > target.clientHeight || target.scrollWidth > target.clientWidth);

/**
 * Keeps the wheel from scrolling the page behind an overlay, until `signal` aborts.
 * `overscroll-behavior` sees to that while the content overflows, but not over the scrim, and in
 * Firefox not over content that fits.
 */
export function containWheel({ element, surface }: Frame, signal: AbortSignal): void {
  const { styleSheet } = overflowingSurface;
  if (styleSheet) addedSheetsOf(element).add(styleSheet);
  addPageStyles(surface, overflowingSurface);

  const dialog = surface.closest('dialog');
  const handleWheel = (event: WheelEvent) => {
    const path = event.composedPath();
    const canScroll = path.slice(0, path.indexOf(event.currentTarget as Element)).some(overflows);
    // With Control, the wheel zooms.
    if (!canScroll && !event.ctrlKey) event.preventDefault();
  };
  dialog?.addEventListener('wheel', handleWheel, { signal, passive: false });
}
