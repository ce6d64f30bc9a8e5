import { fragmentOf } from '../../navigation/routes/app-url.js';
import type { Screen } from '../content/screen-pool.js';
import type { HostLayout } from '../layout/stage.js';
import { scrollToFragment } from './fragment.js';
import { holdScroll, jump, scrollPosition } from './scrolling.js';

/** Remembers and restores the scroll position of each visit, whichever element scrolls it. */
export class ScrollKeeper {
  /** Whether the host is the page's own, so that a new screen starts the page from its top. */
  ownsPage = false;
  /** What scrolls the screens that do not scroll themselves. */
  outer: Element = document.documentElement;
  readonly #layout: HostLayout;
  readonly #holds = new WeakMap<Screen, AbortController>();

  constructor(layout: HostLayout) {
    this.#layout = layout;
  }

  scrollerOf({ frame }: Screen): Element {
    return frame.scrollsItself ? frame.scroller : this.outer;
  }

  /** Notes where a screen is, unless it is still growing back to where it was. */
  remember(screen: Screen): void {
    const scroller = this.scrollerOf(screen);
    const { view } = screen.visit;
    const isHeld = this.#holds.get(screen)?.signal.aborted === false;
    const isShort = scroller.scrollHeight - scroller.clientHeight < (view.scroll?.[1] ?? 0);
    // An element with no box reports no position.
    if (!(isHeld && isShort) && screen.frame.scroller.offsetWidth) {
      view.scroll = scrollPosition(scroller);
    }
  }

  release(screen: Screen): void {
    this.remember(screen);
    this.stopHolding(screen);
  }

  stopHolding(screen: Screen): void {
    this.#holds.get(screen)?.abort();
  }

  /** `isFirst` is for the screen that the page opens on, which must not move the page needlessly. */
  restore(screen: Screen, isFirst = false): void {
    const { visit, frame, wasShown } = screen;
    const scroller = this.scrollerOf(screen);
    const { scroll } = visit.view;
    screen.wasShown = true;
    if (scroll) {
      // Content that was just built may grow above the place, even when it is long enough already.
      const isSteady = jump(scroller, scroll) && (wasShown || !scroll[1]);
      if (!isSteady) this.#holds.set(screen, holdScroll(scroller, scroll));
    } else if (!scrollToFragment(frame.element, fragmentOf(visit.url))) {
      // Firefox gives a new scroller the position of a removed one that stood in its place.
      if (!isFirst || frame.scrollsItself) jump(scroller, [0, this.topOf(screen)]);
    }
  }

  /** The position at which a screen shows its start. */
  topOf({ frame }: Screen): number {
    if (frame.scrollsItself) return 0;
    const offset = this.#layout.offsetIn(this.outer);
    const opensPage = this.ownsPage && offset < this.outer.clientHeight;
    return opensPage ? 0 : Math.min(this.outer.scrollTop, offset);
  }
}
