import { indicatorPath, type Span } from './indicator-path.js';

/** These are the sizes that `styles.ts` gives to the indicator's pieces. */
const END_WIDTH_PX = 6;
const MIDDLE_WIDTH_PX = 100;

/** Without a scroll timeline, the animations are paused and sought. Any duration would do. */
const DURATION_MS = 1000;

/**
 * The transform of each piece of the indicator: two round ends, and a middle that stretches. One
 * piece would need its `width` animated, which takes a layout in every frame.
 */
const TRANSFORMS: readonly ((span: Span) => string)[] = [
  ({ left }) => `translateX(${left}px)`,
  ({ left, right }) => {
    const scale = (right - left - END_WIDTH_PX) / MIDDLE_WIDTH_PX;
    return `translateX(${left + END_WIDTH_PX / 2}px) scaleX(${scale})`;
  },
  ({ right }) => `translateX(${right - END_WIDTH_PX}px)`,
];

/** Moves the line under the tabs with the scroll position of the pages. */
export class Indicator {
  readonly #pieces: readonly HTMLElement[];
  readonly #timeline: AnimationTimeline | undefined;
  #animations: Animation[] = [];
  #labels: readonly Span[] = [];
  #progress = 0;

  constructor(element: Element, source: Element) {
    this.#pieces = [...element.children] as HTMLElement[];
    if (typeof ScrollTimeline === 'function') {
      this.#timeline = new ScrollTimeline({ source, axis: 'inline' });
    }
  }

  /** Lays the indicator's path along the labels, and gives it its place at rest. */
  place(labels: readonly Span[], currentIndex: number): void {
    // A scroll timeline has no effect until the next frame, nor at all with a single page.
    const current = labels[currentIndex];
    this.#pieces.forEach((piece, index) => {
      piece.style.transform = current ? TRANSFORMS[index]!(current) : 'scale(0)';
    });

    if (JSON.stringify(labels) === JSON.stringify(this.#labels)) return;
    this.#labels = labels;
    for (const animation of this.#animations.splice(0)) animation.cancel();
    if (labels.length < 2) return;
    const path = indicatorPath(labels);
    this.#animations = this.#pieces.map((piece, index) =>
      this.#animate(piece, path.map(TRANSFORMS[index]!)),
    );
    this.follow(this.#progress);
  }

  /** Tells it how far the pages are scrolled, from 0 to 1, in case the browser cannot. */
  follow(progress: number): void {
    this.#progress = progress;
    if (this.#timeline) return;
    for (const animation of this.#animations) animation.currentTime = progress * DURATION_MS;
  }

  #animate(piece: HTMLElement, transform: string[]): Animation {
    const timeline = this.#timeline;
    if (timeline) return piece.animate({ transform }, { timeline, fill: 'both' });
    const animation = piece.animate({ transform }, { duration: DURATION_MS, fill: 'both' });
    animation.pause();
    return animation;
  }
}
