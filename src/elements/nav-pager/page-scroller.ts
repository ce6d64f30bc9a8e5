import { isRtl, prefersReducedMotion } from '../../support/environment.js';

/** After this long without a `scroll` event the pages are at rest. Safari 18 has no `scrollend`. */
const REST_MS = 120;
/** Browsers round a scroller's size but not its position, so a snap point can be this far off. */
const TOLERANCE_PX = 2;

export interface PageScrollListener {
  /** The user is about to move the pages, or has just begun to. */
  onSwipeStart(): void;
  /** The pages have moved. `progress` is 0 at the first page, and 1 at the last. */
  onProgress(progress: number): void;
  /** The user has moved the pages, and this one is now the most visible. */
  onSwipe(nearestIndex: number): void;
  /** The user has left the pages at rest on this one. */
  onSwipeEnd(index: number): void;
}

/** Scrolls the row of pages for the pager, and tells it when the user does. */
export class PageScroller {
  readonly #element: HTMLElement;
  readonly #listener: PageScrollListener;
  #width = 0;
  #isRtl = false;
  /** The distance from the first page to the last, and the index of the last. */
  #range = 0;
  #lastIndex = 0;
  /** The page that the row rests on, or that `scrollTo()` is taking it to. */
  #index = 0;
  #state: 'resting' | 'gliding' | 'swiping' = 'resting';
  #restTimer: number | undefined;
  #touchStart: Touch | undefined;

  constructor(element: HTMLElement, listener: PageScrollListener) {
    this.#element = element;
    this.#listener = listener;
    const passive = { passive: true };
    element.addEventListener('scroll', () => this.#handleScroll(), passive);
    element.addEventListener('scrollend', () => this.#handleScrollEnd(), passive);
    element.addEventListener('touchstart', (event) => this.#handleTouchStart(event), passive);
    element.addEventListener('touchmove', (event) => this.#handleTouchMove(event), passive);
    element.addEventListener(
      'wheel',
      ({ deltaX, deltaY }) => this.#yieldTo(deltaX, deltaY),
      passive,
    );
  }

  get isAtRest(): boolean {
    return this.#state === 'resting';
  }

  /** Whether the pages have another width than when they were last measured. */
  get isResized(): boolean {
    return this.#element.clientWidth !== this.#width;
  }

  measure(pageCount: number): void {
    this.#width = this.#element.clientWidth;
    this.#isRtl = isRtl(this.#element);
    this.#range = this.#element.scrollWidth - this.#width;
    this.#lastIndex = Math.max(pageCount - 1, 0);
  }

  /** Counts the pages as resized until they are next measured, and so ignores their position. */
  invalidate(): void {
    this.#width = NaN;
  }

  scrollTo(index: number, isInstant: boolean): void {
    // A glide that has just begun moves the row before its position says so.
    const isThere = this.#state !== 'gliding' && this.#isAt(index);
    const jumps = isInstant || isThere || prefersReducedMotion();
    this.#index = index;
    this.#state = jumps ? 'resting' : 'gliding';
    const distance = this.#distanceTo(index);
    const left = this.#isRtl ? -distance : distance;
    this.#element.scrollTo({ left, behavior: jumps ? 'instant' : 'smooth' });
    this.#listener.onProgress(this.#progress);
    if (!jumps) this.#awaitRest();
  }

  /** How far the row is scrolled from its first page, in either writing direction. */
  get #distance(): number {
    const { scrollLeft } = this.#element;
    // Safari reports positions beyond the ends, while it bounces.
    const distance = this.#isRtl ? -scrollLeft : scrollLeft;
    return Math.min(Math.max(distance, 0), this.#range);
  }

  get #progress(): number {
    return this.#range > 0 ? this.#distance / this.#range : 0;
  }

  #distanceTo(index: number): number {
    return this.#lastIndex > 0 ? (this.#range * index) / this.#lastIndex : 0;
  }

  #isAt(index: number): boolean {
    return Math.abs(this.#distance - this.#distanceTo(index)) <= TOLERANCE_PX;
  }

  #handleTouchStart({ touches }: TouchEvent): void {
    this.#touchStart = touches[0];
    // The browser moves the pages before it sends a `scroll` event, so this gets them ready sooner.
    if (this.isAtRest) this.#listener.onSwipeStart();
  }

  #handleTouchMove({ touches }: TouchEvent): void {
    const [start, touch] = [this.#touchStart, touches[0]];
    if (start && touch) this.#yieldTo(touch.clientX - start.clientX, touch.clientY - start.clientY);
  }

  /** Ends a glide if the user moves sideways. Chromium would play it to its end, over their swipe. */
  #yieldTo(deltaX: number, deltaY: number): void {
    if (this.#state !== 'gliding' || Math.abs(deltaX) <= Math.abs(deltaY)) return;
    // The row can only stop on a page, and the user expects to have left the one behind it.
    const position = this.#progress * this.#lastIndex;
    const isForwards = position < this.#index;
    const next = isForwards ? Math.floor(position) + 1 : Math.ceil(position) - 1;
    this.scrollTo(this.#isAt(this.#index) ? this.#index : next, true);
    this.#state = 'swiping';
    this.#awaitRest();
  }

  #handleScroll(): void {
    if (this.isAtRest) this.#isRtl = isRtl(this.#element);
    const progress = this.#progress;
    if (this.isAtRest && !this.#isAt(this.#index)) {
      // A change of width moves the row too. The pager is about to put it back.
      if (this.isResized) return;
      this.#state = 'swiping';
      this.#listener.onSwipeStart();
    }
    this.#listener.onProgress(progress);
    if (this.#state === 'swiping') this.#listener.onSwipe(Math.round(progress * this.#lastIndex));
    if (!this.isAtRest) this.#awaitRest();
  }

  #awaitRest(): void {
    clearTimeout(this.#restTimer);
    const timer = window.setTimeout(() => {
      // After a long task, this timer comes before the next frame's `scroll` event does.
      requestAnimationFrame(() => timer === this.#restTimer && this.#handleRest());
    }, REST_MS);
    this.#restTimer = timer;
  }

  #handleRest(): void {
    // A browser gives up a smooth scroll for many reasons, such as a change of layout.
    if (this.#state === 'gliding') this.scrollTo(this.#index, true);
    else this.#handleScrollEnd();
  }

  #handleScrollEnd(): void {
    if (this.#state !== 'swiping' || this.isResized) return;
    const index = Math.round(this.#progress * this.#lastIndex);
    // Between two pages, a finger is holding the row.
    if (!this.#isAt(index)) return;
    this.#state = 'resting';
    this.#index = index;
    this.#listener.onSwipeEnd(index);
  }
}
