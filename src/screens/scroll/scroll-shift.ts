// A shift is a scroll that makes up for a change of layout, so that nothing seems to move. What
// follows the user's scrolling, such as a bar that hides, must not take it for that.
import { scrollEventTargetOf } from './scroll-events.js';

/** Other copies of the package fire and hear this event too, so its name must not change. */
const SHIFT_EVENT = 'segue-scroll-shift';

/** Scrolls to `top` at once, and says that this was a shift. */
export function shiftScroll(scroller: Element, top: number): void {
  scroller.scrollTo({ top, behavior: 'instant' });
  scrollEventTargetOf(scroller).dispatchEvent(new Event(SHIFT_EVENT));
}

/** Calls `listener` after each shift, and before its `scroll` event, until `signal` aborts. */
export function listenToShift(scroller: Element, listener: () => void, signal: AbortSignal): void {
  scrollEventTargetOf(scroller).addEventListener(SHIFT_EVENT, listener, { signal });
}
