import { fragmentOf } from '../../navigation/routes/app-url.js';
import { isShown } from '../../support/composed-tree.js';
import type { Screen } from '../content/screen.js';
import type { Layout } from '../layout/layout.js';
import { declaredScrollerOf } from './declared-scroller.js';
import { scrollToFragment } from './fragment.js';
import { scrollInstantly } from './scrolling.js';

/** Remembers and restores the scroll position of each entry, whichever element scrolls it. */
export class ScrollKeeper {
  /** Is called when a screen has a new `scrollHold`. Late code sets it, and does the holding. */
  onHold?: (screen: Screen) => void;
  readonly #getLayout: () => Layout;

  /** @param getLayout Gives the host's current layout. */
  constructor(getLayout: () => Layout) {
    this.#getLayout = getLayout;
  }

  /** Gives a new screen's entry its `scroller`. */
  add(screen: Screen): void {
    screen.entry.findScroller = () => this.scrollerOf(screen) as HTMLElement;
    screen.knownScroller = this.scrollerOf(screen);
  }

  /** The element that scrolls a screen. */
  scrollerOf(screen: Screen): Element {
    return declaredScrollerOf(screen.frame.element) ?? this.frameScrollerOf(screen);
  }

  /** The element that scrolls a screen unless it declares another. */
  frameScrollerOf({ frame }: Screen): Element {
    return this.#getLayout().scrollerOf(frame);
  }

  /** The `scrollTop` at which that element shows the start of the screen. */
  startOf({ frame }: Screen): number {
    return declaredScrollerOf(frame.element) ? 0 : this.#getLayout().scrollStartOf(frame);
  }

  /** Notes a screen's position in its entry, where it is saved with the rest of the state. */
  remember(screen: Screen): void {
    // In a host that is itself hidden, the scroller is at zero or in use for something else.
    if (!isShown(screen.frame.scroller)) return;
    const scroller = this.#updateScroller(screen);
    const { viewState } = screen.entry;
    const isHeld = screen.scrollHold?.controller.signal.aborted === false;
    const maxScrollTop = scroller.scrollHeight - scroller.clientHeight;
    const isStillGrowing = isHeld && maxScrollTop < (viewState.scroll?.[1] ?? 0);
    if (!isStillGrowing) viewState.scroll = [scroller.scrollLeft, scroller.scrollTop];
  }

  /** Notes a screen's position, and then leaves its scroller alone. */
  release(screen: Screen): void {
    this.remember(screen);
    this.stopHolding(screen);
  }

  stopHolding(screen: Screen): void {
    screen.scrollHold?.controller.abort();
  }

  /**
   * Scrolls a screen to where it was, or else to its URL's fragment, or else to its start.
   *
   * @param isFirst Whether the page opens on this screen, and so should not be moved needlessly.
   */
  restore(screen: Screen, isFirst = false): void {
    const { entry, frame, wasShown } = screen;
    const layout = this.#getLayout();
    const frameScroller = layout.scrollerOf(frame);
    const scroller = this.#updateScroller(screen);
    const position = entry.viewState.scroll;
    screen.wasShown = true;
    // A host that is itself hidden must not scroll the page under another screen.
    if (!frame.scrollsItself && !isShown(frame.scroller)) return;

    // A frame's own scroller is always reset: Firefox gives a new scroller the position of a
    // removed one that stood in its place.
    const startsAfresh = !position || scroller !== frameScroller;
    if (startsAfresh && (!isFirst || frame.scrollsItself)) {
      scrollInstantly(frameScroller, [0, layout.scrollStartOf(frame)]);
    }

    if (position) {
      const hasArrived = scrollInstantly(scroller, position);
      // New content may yet grow above the position, even when it is already long enough.
      const mayShift = !wasShown && position[1] !== 0;
      if (hasArrived && !mayShift) return;
      this.stopHolding(screen);
      screen.scrollHold = {
        position,
        reachedTop: scroller.scrollTop,
        controller: new AbortController(),
      };
      this.onHold?.(screen);
    } else {
      // Plain children keep their scroller from one entry to the next.
      if (scroller !== frameScroller) scrollInstantly(scroller, [0, 0]);
      scrollToFragment(frame.element, fragmentOf(entry.url));
    }
  }

  /** Finds a screen's scroller, and tells the entry's subscribers if it is another than before. */
  #updateScroller(screen: Screen): Element {
    const scroller = this.scrollerOf(screen);
    if (scroller !== screen.knownScroller) {
      screen.knownScroller = scroller;
      screen.entry.notifySubscribers();
    }
    return scroller;
  }
}
