import { abortOnUserInput } from './scroll-events.js';
import { scrollInstantly } from './scrolling.js';

/** From further than this many viewports, the scroller first jumps closer. */
const MAX_GLIDE_VIEWPORTS = 2;
const CHECK_INTERVAL_MS = 120;
const MAX_CHECK_COUNT = 20;

/**
 * Scrolls smoothly up to `top`, and makes sure of getting there. A virtual list corrects the position
 * whenever it measures a row, and that cancels a smooth scroll.
 *
 * @param isWanted Returns `false` once the scroller is in use for something else.
 */
export function glideUpTo(scroller: Element, top: number, isWanted: () => boolean): void {
  const jumpTo = (to: number) => scrollInstantly(scroller, [scroller.scrollLeft, to]);
  const furthestStart = top + MAX_GLIDE_VIEWPORTS * scroller.clientHeight;
  if (scroller.scrollTop > furthestStart) jumpTo(furthestStart);
  scroller.scrollTo({ top, behavior: 'smooth' });

  const glide = new AbortController();
  const { signal } = glide;
  let lastTop: number | undefined;
  let checkCount = 0;
  const timer = setInterval(() => {
    const { scrollTop } = scroller;
    if (scrollTop <= top + 1 || !isWanted() || ++checkCount > MAX_CHECK_COUNT) glide.abort();
    else if (scrollTop === lastTop) jumpTo(top);
    lastTop = scrollTop;
  }, CHECK_INTERVAL_MS);

  signal.addEventListener('abort', () => clearInterval(timer));
  abortOnUserInput(glide);
}
