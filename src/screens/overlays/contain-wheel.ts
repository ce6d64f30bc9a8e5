import type { Frame } from '../layout/frame.js';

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
export function containWheel({ surface }: Frame, signal: AbortSignal): void {
  const dialog = surface.closest('dialog');
  const handleWheel = (event: WheelEvent) => {
    const path = event.composedPath();
    const canScroll = path.slice(0, path.indexOf(event.currentTarget as Element)).some(overflows);
    // With Control, the wheel zooms.
    if (!canScroll && !event.ctrlKey) event.preventDefault();
  };
  dialog?.addEventListener('wheel', handleWheel, { signal, passive: false });
}
