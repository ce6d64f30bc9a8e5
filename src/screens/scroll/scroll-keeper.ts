import { fragmentOf } from '../../navigation/routes/app-url.js';
import type { Screen } from '../content/screen.js';
import type { Layout } from '../layout/layout.js';
import { scrollToFragment } from './fragment.js';
import { holdScrollPosition, scrollInstantly } from './scrolling.js';

/** Remembers and restores the scroll position of each entry, whichever element scrolls it. */
export class ScrollKeeper {
  readonly #getLayout: () => Layout;
  /** For each screen, what keeps it at its restored position while its content grows. */
  readonly #holds = new WeakMap<Screen, AbortController>();

  /** @param getLayout Gives the host's current layout. */
  constructor(getLayout: () => Layout) {
    this.#getLayout = getLayout;
  }

  /** The element that scrolls a screen. */
  scrollerOf(screen: Screen): Element {
    return this.#getLayout().scrollerOf(screen.frame);
  }

  /** The `scrollTop` at which that element shows the start of the screen. */
  startOf(screen: Screen): number {
    return this.#getLayout().scrollStartOf(screen.frame);
  }

  /** Notes a screen's position in its entry, where it is saved with the rest of the state. */
  remember(screen: Screen): void {
    const scroller = this.scrollerOf(screen);
    const { viewState } = screen.entry;
    const isHeld = this.#holds.get(screen)?.signal.aborted === false;
    const maxScrollTop = scroller.scrollHeight - scroller.clientHeight;
    const isStillGrowing = isHeld && maxScrollTop < (viewState.scroll?.[1] ?? 0);
    // An element with no box reports a position of zero.
    const hasBox = screen.frame.scroller.offsetWidth > 0;
    if (hasBox && !isStillGrowing) viewState.scroll = [scroller.scrollLeft, scroller.scrollTop];
  }

  /** Notes a screen's position, and then leaves its scroller alone. */
  release(screen: Screen): void {
    this.remember(screen);
    this.stopHolding(screen);
  }

  stopHolding(screen: Screen): void {
    this.#holds.get(screen)?.abort();
  }

  /**
   * Scrolls a screen to where it was, or else to its URL's fragment, or else to its start.
   *
   * @param isFirst Whether the page opens on this screen, and so should not be moved needlessly.
   */
  restore(screen: Screen, isFirst = false): void {
    const { entry, frame, wasShown } = screen;
    const scroller = this.scrollerOf(screen);
    const position = entry.viewState.scroll;
    screen.wasShown = true;

    if (position) {
      const hasArrived = scrollInstantly(scroller, position);
      // New content may yet grow above the position, even when it is already long enough.
      const mayShift = !wasShown && position[1] !== 0;
      if (!hasArrived || mayShift) this.#holds.set(screen, holdScrollPosition(scroller, position));
      return;
    }
    if (scrollToFragment(frame.element, fragmentOf(entry.url))) return;
    // A frame's own scroller is always reset: Firefox gives a new scroller the position of a
    // removed one that stood in its place.
    if (!isFirst || scroller === frame.scroller) {
      scrollInstantly(scroller, [0, this.startOf(screen)]);
    }
  }
}
