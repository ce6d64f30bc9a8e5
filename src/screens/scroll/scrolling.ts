export type ScrollPosition = [left: number, top: number];

/** How long content may take to grow back to where the user was. */
const RESTORE_TIMEOUT_MS = 10_000;
const POLL_INTERVAL_MS = 50;
/** Browsers round scroll positions to the device's pixels. */
const TOLERANCE_PX = 1;
export const USER_INPUT_EVENTS = ['wheel', 'touchmove', 'keydown', 'pointerdown'];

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

/**
 * Scrolls back to `position` each time that the content changes its height or its scroller, until
 * the user or a script scrolls, or ten seconds have passed.
 *
 * @returns A controller that aborts when that is over. Aborting it ends the hold early.
 */
export function holdScrollPosition(
  getScroller: () => Element,
  position: ScrollPosition,
): AbortController {
  const hold = new AbortController();
  const deadline = performance.now() + RESTORE_TIMEOUT_MS;
  let scroller = getScroller();
  let lastHeight = scroller.scrollHeight;
  let lastTop = scroller.scrollTop;

  const timer = setInterval(() => {
    const lastScroller = scroller;
    scroller = getScroller();
    const hasChanged = scroller !== lastScroller || scroller.scrollHeight !== lastHeight;
    if (hasChanged) scrollInstantly(scroller, position);
    else if (scroller.scrollTop !== lastTop) hold.abort();
    if (performance.now() > deadline || !scroller.isConnected) hold.abort();
    lastHeight = scroller.scrollHeight;
    lastTop = scroller.scrollTop;
  }, POLL_INTERVAL_MS);

  const { signal } = hold;
  signal.addEventListener('abort', () => clearInterval(timer));
  for (const type of USER_INPUT_EVENTS) {
    addEventListener(type, () => hold.abort(), { signal, capture: true, passive: true });
  }
  return hold;
}
