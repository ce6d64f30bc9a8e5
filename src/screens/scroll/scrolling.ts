export type ScrollPosition = [left: number, top: number];

/** How long content may take to grow back to where the user was. */
const PATIENCE = 10_000;
const POLL_INTERVAL = 50;
const USER_INPUT = ['wheel', 'touchmove', 'keydown', 'pointerdown'];

export const scrollPosition = (scroller: Element): ScrollPosition => [
  scroller.scrollLeft,
  scroller.scrollTop,
];

/** Scrolls at once, whatever `scroll-behavior` says, and returns whether it got there. */
export function jump(scroller: Element, [left, top]: ScrollPosition): boolean {
  scroller.scrollTo({ left, top, behavior: 'instant' });
  return Math.abs(scroller.scrollTop - top) <= 1 && Math.abs(scroller.scrollLeft - left) <= 1;
}

/**
 * Goes back to `position` each time the content changes height, until someone else scrolls.
 * The controller aborts when that is over, and stops it when aborted.
 */
export function holdScroll(scroller: Element, position: ScrollPosition): AbortController {
  const holding = new AbortController();
  const deadline = performance.now() + PATIENCE;
  let { scrollHeight, scrollTop } = scroller;
  const timer = setInterval(() => {
    if (scroller.scrollHeight !== scrollHeight) jump(scroller, position);
    else if (scroller.scrollTop !== scrollTop) holding.abort();
    if (performance.now() > deadline || !scroller.isConnected) holding.abort();
    ({ scrollHeight, scrollTop } = scroller);
  }, POLL_INTERVAL);

  const { signal } = holding;
  signal.addEventListener('abort', () => clearInterval(timer));
  for (const type of USER_INPUT) {
    addEventListener(type, () => holding.abort(), { signal, capture: true, passive: true });
  }
  return holding;
}

/** Listens to a scroller until `signal` aborts. The page's own reports on the document. */
export function onScroll(scroller: Element, listener: () => void, signal: AbortSignal): void {
  const target = scroller === document.scrollingElement ? document : scroller;
  target.addEventListener('scroll', listener, { signal });
}
