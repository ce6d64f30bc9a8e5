import { settleTiming } from '../../../motion/screen-change/index.js';
import { listenToScroll } from '../../../screens/scroll/scroll-events.js';
import { listenToShift } from '../../../screens/scroll/scroll-shift.js';
import { deepActiveElement } from '../../../support/composed-tree.js';
import { prefersReducedMotion } from '../../../support/environment.js';
import { animateWithScroll } from './scroll-animation.js';

/** Scrolling that pauses for this long has ended. Safari has no `scrollend` before 26. */
const SCROLL_END_MS = 150;

/** How much of a bar is in view. */
export type BarState = 'shown' | 'moving' | 'hidden';

export interface HideOnScrollOptions {
  /** The element that slides. */
  readonly bar: HTMLElement;
  readonly scroller: Element;
  /** How far the bar moves, in pixels. It is negative for one that leaves upwards. */
  readonly travel: number;
  /** The scroll position up to which the bar stays, because the content has left it room. */
  readonly start: number;
  /** Is called when the bar starts to move, and when it has left or come back completely. */
  readonly onChange: (state: BarState) => void;
}

/**
 * Slides a bar away as a screen scrolls down, and back as it scrolls up, pixel for pixel. A bar that
 * is left part of the way goes on to the nearer end. It comes back when it gets the focus.
 *
 * A scroll-driven animation moves it. Script only places that animation's range, when the scrolling
 * changes its direction or ends, and reads nothing but the scroll position.
 */
export class HideOnScroll {
  readonly #options: HideOnScrollOptions;
  readonly #height: number;
  /** The scroll position at which the bar starts to leave. */
  #anchor = 0;
  #scrollTop: number;
  #state: BarState = 'shown';
  #endTimer: ReturnType<typeof setTimeout> | undefined;
  /** Aborts to remove the animations that were made for the present anchor. */
  #animating: AbortController | undefined;

  /** The bar starts in view, and follows the scroller until `signal` aborts. */
  constructor(options: HideOnScrollOptions, signal: AbortSignal) {
    this.#options = options;
    this.#height = Math.abs(options.travel);
    this.#scrollTop = options.scroller.scrollTop;
    this.#place(0);
    listenToScroll(options.scroller, () => this.#handleScroll(), signal);
    listenToShift(options.scroller, () => this.#handleShift(), signal);
    options.bar.addEventListener('focusin', () => this.#settleAt(0), { signal });
    signal.addEventListener('abort', () => {
      clearTimeout(this.#endTimer);
      this.#animating?.abort();
    });
  }

  /** How many pixels of the bar are out of view. */
  get #hiddenBy(): number {
    return Math.min(Math.max(this.#scrollTop - this.#anchor, 0), this.#height);
  }

  #handleScroll(): void {
    const { scroller, bar, start } = this.#options;
    const { scrollTop } = scroller;
    const isReturningFromBeyond =
      scrollTop < this.#scrollTop
        ? this.#scrollTop > this.#anchor + this.#height
        : this.#scrollTop < this.#anchor && this.#anchor > start;
    if (isReturningFromBeyond) this.#place(this.#hiddenBy);
    this.#scrollTop = scrollTop;
    if (hasKeyboardFocus(bar)) this.#place(0);

    this.#report();
    clearTimeout(this.#endTimer);
    this.#endTimer = setTimeout(() => this.#handleScrollEnd(), SCROLL_END_MS);
  }

  #handleShift(): void {
    const hiddenBy = this.#hiddenBy;
    this.#scrollTop = this.#options.scroller.scrollTop;
    this.#place(hiddenBy);
  }

  #handleScrollEnd(): void {
    // Near the start, a hidden bar would uncover the empty room that was left for it.
    const canHide = this.#scrollTop >= this.#options.start + this.#height;
    this.#settleAt(this.#hiddenBy > this.#height / 2 && canHide ? this.#height : 0);
  }

  #settleAt(hiddenBy: number): void {
    const { bar, travel } = this.#options;
    const distance = (this.#hiddenBy - hiddenBy) * Math.sign(travel);
    if (!distance) return;
    this.#place(hiddenBy);
    this.#report();
    if (prefersReducedMotion()) return;
    // This is another property than the scroll's, so that the two add up if scrolling goes on.
    bar.animate({ transform: [`translateY(${distance}px)`, 'none'] }, settleTiming(bar));
  }

  /** Moves the animation's range, so that the bar is hidden by this much at the present position. */
  #place(hiddenBy: number): void {
    const { bar, scroller, travel, start } = this.#options;
    this.#anchor = Math.max(this.#scrollTop - hiddenBy, start);
    this.#animating?.abort();
    this.#animating = new AbortController();
    const keyframes = [{ translate: '0 0' }, { translate: `0 ${travel}px` }];
    const range = [this.#anchor, this.#anchor + this.#height] as const;
    animateWithScroll(bar, keyframes, scroller, range, this.#animating.signal);
  }

  #report(): void {
    const hiddenBy = this.#hiddenBy;
    let state: BarState = 'moving';
    if (hiddenBy === 0) state = 'shown';
    else if (hiddenBy === this.#height) state = 'hidden';
    if (state === this.#state) return;
    this.#state = state;
    this.#options.onChange(state);
  }
}

/** Whether the user is typing in the bar, or has reached it with the keyboard. A tap is neither. */
function hasKeyboardFocus(bar: Element): boolean {
  return bar.matches(':focus-within') && !!deepActiveElement()?.matches(':focus-visible');
}
