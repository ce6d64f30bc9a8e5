import { boxIn, VIEWPORT } from '../../motion/screen-change/coordinates.js';
import { resolveTiming } from '../../motion/screen-change/engine.js';
import type { Track } from '../../motion/screen-change/index.js';
import { prefersReducedMotion } from '../../support/environment.js';
import type { PageScreen } from '../content/screen.js';
import type { ScrollKeeper } from '../scroll/scroll-keeper.js';
import { scrollInstantly } from '../scroll/scrolling.js';

/** Widths that differ by less than this many pixels are the same. */
const TOLERANCE_PX = 0.5;

/**
 * Takes a page that stays on screen to its new width as part of a run, when a detail opens or closes
 * beside it. Make it before the change, while any earlier run is still showing.
 */
export class PaneResize {
  readonly #screen: PageScreen;
  readonly #scroll: ScrollKeeper;
  readonly #oldWidth: number;
  /** In the viewport. */
  readonly #oldLeft: number;
  readonly #oldScrollTop: number;

  constructor(screen: PageScreen, scroll: ScrollKeeper) {
    this.#screen = screen;
    this.#scroll = scroll;
    this.#oldWidth = this.#width;
    this.#oldLeft = boxIn(screen.frame.element, VIEWPORT).left;
    this.#oldScrollTop = scroll.scrollerOf(screen).scrollTop;
  }

  /**
   * Call it right after the change. The page's position has been restored at its new width, and the
   * run starts at the old one, where its lines wrap differently. The browser would correct for that.
   */
  keepScrollPosition(): void {
    if (!this.#isResized) return;
    const scroller = this.#scroll.scrollerOf(this.#screen);
    const { scrollLeft, scrollTop, scrollHeight, clientHeight } = scroller;
    const restoredTop = Math.min(this.#oldScrollTop, scrollHeight - clientHeight);
    const isScrolledByApp = Math.abs(scrollTop - restoredTop) > 1;
    if (isScrolledByApp) return;
    queueMicrotask(() => scrollInstantly(scroller, [scrollLeft, this.#oldScrollTop]));
  }

  /**
   * For a page that leaves while an earlier run is resizing it. That run ends before the change, so
   * this holds the page at the width that it had reached, for long enough to be pinned at it.
   */
  holdWidth(): Animation | undefined {
    if (!this.#isResized) return undefined;
    const style = { width: `${this.#oldWidth}px` };
    return this.#screen.frame.element.animate([style, style], { fill: 'both' });
  }

  /** Adds its track to a run's, in place of one that is left from an earlier run. */
  addTrack(tracks: Track[], duration: number): Track[] {
    if (!this.#isResized || prefersReducedMotion()) return tracks;
    const { element, pane } = this.#screen.frame;
    const from: Keyframe = { width: `${this.#oldWidth}px` };
    const to: Keyframe = { width: `${this.#width}px` };
    // Even a translation of zero would carry the page's fixed children along.
    const shift = this.#shiftAt(from);
    if (Math.abs(shift) >= TOLERANCE_PX) {
      from.translate = `${shift}px`;
      to.translate = '0px';
    }
    // A list that makes room must be out of the way by the time that its detail has faded in.
    const easing = pane ? 'emphasized-decelerate' : undefined;
    return [
      ...tracks.filter((track) => track.element !== element || !isResize(track)),
      { ...resolveTiming(element, { duration, easing }), element, keyframes: [from, to] },
    ];
  }

  get #width(): number {
    const { element } = this.#screen.frame;
    return boxIn(element, element).width;
  }

  get #isResized(): boolean {
    return Math.abs(this.#width - this.#oldWidth) >= TOLERANCE_PX;
  }

  /** How far the old width alone would leave the page from its old place, as it does a centred one. */
  #shiftAt(oldStyle: Keyframe): number {
    const { element } = this.#screen.frame;
    const trial = element.animate([oldStyle, oldStyle], { fill: 'both' });
    const { left, width } = boxIn(element, VIEWPORT);
    trial.cancel();
    const scale = width / this.#oldWidth || 1;
    return (this.#oldLeft - left) / scale;
  }
}

const isResize = ({ keyframes }: Track): boolean =>
  Array.isArray(keyframes) && keyframes.some((keyframe) => 'width' in keyframe);
