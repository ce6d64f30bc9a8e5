import { parseBoolean } from '../support/attribute-values.js';
import { prefersReducedMotion } from '../support/environment.js';
import { watchDrags, type Drag } from './arbiter.js';
import type { Direction } from './decide-drag.js';
import { releaseTiming } from './release-timing.js';

/** What the gestures need of a bottom sheet. */
export interface Sheet {
  /** The sheet itself. The gestures set its `height` and `translate`. */
  readonly surface: HTMLElement;
  readonly handle: HTMLElement;
  readonly scroller: HTMLElement;
  /** The CSS heights at which it can rest. With none, it is as tall as its content. */
  getSnapPoints(): readonly string[];
  /** Asks to close the sheet. A guard may refuse, or agree only later. */
  dismiss(): void;
  isLeaving(): boolean;
}

interface SnapPoint {
  readonly cssHeight: string;
  /** What that height comes to at present, in pixels. */
  readonly height: number;
}

/** A released sheet is taken to be heading for where its velocity would carry it in this time. */
const COAST_MS = 200;
/** A sheet that is heading for less than this share of its lowest snap point is dismissed. */
const DISMISS_SHARE = 0.5;
/** Heights that differ by less than this are the same, whatever the browser has rounded. */
const TOLERANCE_PX = 0.5;
const STEP_BY_KEY: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

/** Moves a sheet between its snap points by drag and by keyboard, and dismisses it by drag. */
export class SheetGestures {
  readonly #sheet: Sheet;
  /** The animation that takes the sheet to a snap point. */
  #settling: Animation | undefined;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    watchDrags(sheet.handle, {
      wants: (direction) => direction === 'up' || direction === 'down',
      start: () => this.#startDrag(),
    });
    watchDrags(sheet.surface, {
      // On the content, a mouse selects text.
      accepts: ({ pointerType }) => pointerType !== 'mouse',
      wants: (direction) => this.#canMove(direction),
      // A sheet opens fully before its content scrolls.
      goesBefore: (scroller, direction) => direction === 'up' && this.#isOwnScroller(scroller),
      start: ({ path }) => this.#startDrag(path.find((element) => this.#isOwnScroller(element))),
    });
    sheet.handle.addEventListener('keydown', (event) => this.#handleKeyDown(event));
  }

  /** Undoes what the last drag left behind, before the sheet opens again. */
  reset(): void {
    this.#settling?.cancel();
    this.#sheet.surface.style.translate = '';
  }

  /** Moves to the next higher snap point or, from the highest, to the lowest. */
  cycle(): void {
    const { points, index } = this.#locate();
    const next = points[(index + 1) % points.length];
    if (next) this.#settleAt(next);
  }

  #handleKeyDown(event: KeyboardEvent): void {
    const step = STEP_BY_KEY[event.key];
    if (!step) return;
    event.preventDefault();
    const { points, index } = this.#locate();
    const next = points[index + step];
    if (next && points.length > 1) this.#settleAt(next);
  }

  /** The snap points, and the index of the one that the sheet is at or is settling at. */
  #locate(): { points: SnapPoint[]; index: number } {
    this.#settling?.finish();
    const currentHeight = this.#height - TOLERANCE_PX;
    const points = this.#measureSnapPoints();
    return { points, index: points.findIndex(({ height }) => height >= currentHeight) };
  }

  /** Tries each snap point on the sheet to see how tall it is. The lowest comes first. */
  #measureSnapPoints(): SnapPoint[] {
    const { surface, scroller } = this.#sheet;
    const { height } = surface.style;
    const { scrollTop } = scroller;
    const cssHeights = this.#sheet.getSnapPoints();
    const points = (cssHeights.length ? cssHeights : ['']).map((cssHeight) => {
      surface.style.height = cssHeight;
      return { cssHeight, height: this.#height };
    });
    surface.style.height = height;
    // A taller sheet has less to scroll, so measuring may have moved the content.
    if (scroller.scrollTop !== scrollTop) jumpTo(scroller, scrollTop);
    return points.sort((a, b) => a.height - b.height);
  }

  #isOwnScroller(element: Element): boolean {
    return element === this.#sheet.scroller || parseBoolean(element.getAttribute('data-scroller'));
  }

  #canMove(direction: Direction): boolean {
    if (direction !== 'up') return direction === 'down';
    // While it settles, its animation hides the heights that it could have.
    if (this.#settling?.playState === 'running') return true;
    const currentHeight = this.#visibleHeight + TOLERANCE_PX;
    return this.#measureSnapPoints().some(({ height }) => height > currentHeight);
  }

  /** @param scroller What the rest of the drag scrolls, once the sheet is as tall as it gets. */
  #startDrag(scroller?: Element): Drag {
    const sheet = this.#sheet;
    const startHeight = this.#visibleHeight;
    const startScrollTop = scroller?.scrollTop ?? 0;
    this.#stopAnimations();
    const points = this.#measureSnapPoints();
    const heights = points.map(({ height }) => height);
    const minHeight = Math.min(...heights);
    const maxHeight = Math.max(...heights);

    return {
      move: ({ y }) => {
        if (sheet.isLeaving()) return;
        // Below its lowest snap point the sheet stops shrinking, and slides off the screen.
        const visibleHeight = Math.min(startHeight - y, maxHeight);
        sheet.surface.style.height = `${Math.max(visibleHeight, minHeight)}px`;
        sheet.surface.style.translate = `0 ${Math.max(minHeight - visibleHeight, 0)}px`;
        if (scroller) jumpTo(scroller, startScrollTop + startHeight - y - visibleHeight);
      },
      release: ({ y }, velocity) => {
        if (sheet.isLeaving()) return;
        const coast = -velocity.y * COAST_MS;
        const heading = startHeight - y + coast;
        const nearest = nearestTo(heading, points);
        if (heading < minHeight * DISMISS_SHARE) this.#dismissOrSettleAt(nearest, velocity.y);
        else this.#settleAt(nearest, velocity.y);
        if (startHeight - y > maxHeight) scroller?.scrollBy({ top: coast, behavior: 'smooth' });
      },
      cancel: () => {
        if (!sheet.isLeaving()) this.#settleAt(nearestTo(startHeight, points));
      },
    };
  }

  /** Frees the sheet from its own settling, and from the transition that may be bringing it in. */
  #stopAnimations(): void {
    this.#settling?.cancel();
    for (const animation of this.#sheet.surface.getAnimations()) {
      if (animation instanceof CSSAnimation || animation instanceof CSSTransition) continue;
      // The transition may keep its time by this animation, so it runs on without a target.
      (animation.effect as KeyframeEffect).target = null;
    }
  }

  #dismissOrSettleAt(point: SnapPoint, velocity: number): void {
    // The exit sets off from rest. It plays on top of this slide, which keeps the finger's pace.
    if (!prefersReducedMotion()) this.#slideOut(velocity);
    this.#sheet.dismiss();
    // If the sheet is not leaving by the next task, a guard has refused or has yet to answer.
    setTimeout(() => {
      if (!this.#sheet.isLeaving()) this.#settleAt(point);
    });
  }

  #slideOut(velocity: number): void {
    const { surface } = this.#sheet;
    const timing = releaseTiming(surface, this.#visibleHeight, velocity);
    const from = { translate: `0 ${this.#translateY}px`, offset: 0 };
    surface.style.translate = `0 ${this.#height}px`;
    this.#settling = surface.animate([from], timing);
  }

  /** @param velocity How fast the sheet is already moving down, in pixels per millisecond. */
  #settleAt({ cssHeight, height }: SnapPoint, velocity = 0): void {
    const { surface } = this.#sheet;
    const timing = releaseTiming(surface, this.#visibleHeight - height, velocity);
    const from = { height: `${this.#height}px`, translate: `0 ${this.#translateY}px` };
    const to = { height: `${height}px`, translate: '0 0' };
    this.#settling?.cancel();
    surface.style.height = cssHeight;
    surface.style.translate = '';
    this.#settling = surface.animate([from, to], timing);
  }

  get #visibleHeight(): number {
    return this.#height - this.#translateY;
  }

  /** The sheet's height in pixels. Half of an odd viewport is not a whole number of them. */
  get #height(): number {
    return parseFloat(getComputedStyle(this.#sheet.surface).height);
  }

  /** How far the sheet has slid down from its place, in pixels. */
  get #translateY(): number {
    const [, y = '0'] = getComputedStyle(this.#sheet.surface).translate.split(' ');
    return parseFloat(y);
  }
}

function nearestTo(height: number, points: readonly SnapPoint[]): SnapPoint {
  const gap = (point: SnapPoint) => Math.abs(point.height - height);
  return points.reduce((nearest, point) => (gap(point) < gap(nearest) ? point : nearest));
}

/** Scrolls at once, whatever `scroll-behavior` the page has set. */
function jumpTo(scroller: Element, top: number): void {
  scroller.scrollTo({ top, behavior: 'instant' });
}
