import type { ScrollHold } from '../content/screen.js';
import { abortOnUserInput } from './scroll-events.js';
import { scrollInstantly } from './scrolling.js';

/** How long content may take to grow back to where the user was. */
const RESTORE_TIMEOUT_MS = 10_000;
const POLL_INTERVAL_MS = 50;

/**
 * Scrolls back to the hold's position each time that the content changes its height or its scroller,
 * until the user or a script scrolls, or ten seconds have passed. The hold's controller then aborts.
 */
export function holdScrollPosition(
  getScroller: () => Element,
  { position, reachedTop, controller }: ScrollHold,
): void {
  const { signal } = controller;
  let scroller = getScroller();
  // This code may have come late. Meanwhile the user may have scrolled, or the content have grown.
  if (scroller.scrollTop !== reachedTop) controller.abort();
  if (signal.aborted) return;
  scrollInstantly(scroller, position);

  const deadline = performance.now() + RESTORE_TIMEOUT_MS;
  let lastHeight = scroller.scrollHeight;
  let lastTop = scroller.scrollTop;
  const timer = setInterval(() => {
    const lastScroller = scroller;
    scroller = getScroller();
    const hasChanged = scroller !== lastScroller || scroller.scrollHeight !== lastHeight;
    if (hasChanged) scrollInstantly(scroller, position);
    else if (scroller.scrollTop !== lastTop) controller.abort();
    if (performance.now() > deadline || !scroller.isConnected) controller.abort();
    lastHeight = scroller.scrollHeight;
    lastTop = scroller.scrollTop;
  }, POLL_INTERVAL_MS);

  signal.addEventListener('abort', () => clearInterval(timer));
  abortOnUserInput(controller);
}
