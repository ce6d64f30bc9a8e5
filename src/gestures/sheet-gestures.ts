import { settleTiming } from '../motion/screen-change/index.js';
import { watchDrag, type Drag, type DragStart } from './watch-drag.js';

/** What the gestures need of a bottom sheet. */
export interface Sheet {
  /** The positioned box at whose bottom edge the sheet rests. */
  readonly container: HTMLElement;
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
const STEP_BY_KEY: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

/** Moves a sheet between its snap points by drag and by keyboard, and dismisses it by drag. */
export class SheetGestures {
  readonly #sheet: Sheet;
  /** The animation that takes the sheet to a snap point. */
  #settling: Animation | undefined;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    watchDrag(sheet.surface, { axis: 'y', claim: (start) => this.#claim(start) });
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
    const currentHeight = this.#sheet.surface.offsetHeight;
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
      return { cssHeight, height: surface.offsetHeight };
    });
    surface.style.height = height;
    // A taller sheet has less to scroll, so measuring may have moved the content.
    scroller.scrollTop = scrollTop;
    return points.sort((a, b) => a.height - b.height);
  }

  #claim({ press, path, distance }: DragStart): Drag | undefined {
    const { container, surface, handle } = this.#sheet;
    const pressed = path.slice(0, path.indexOf(surface)) as Element[];
    const isOnContent = !pressed.includes(handle);
    const isDownward = distance > 0;
    // On the content, a mouse selects text, and a finger scrolls back to the top first.
    if (isOnContent && press.pointerType === 'mouse') return undefined;
    if (isOnContent && isDownward && pressed.some(({ scrollTop }) => scrollTop > 0)) {
      return undefined;
    }

    const visibleHeight = container.offsetHeight - surface.offsetTop - this.#translateY;
    this.#settling?.cancel();
    const points = this.#measureSnapPoints();
    // Once the sheet is as tall as it gets, a finger that moves up scrolls the content.
    const isFullyOpen = points.every(({ height }) => visibleHeight >= height);
    if (isOnContent && !isDownward && isFullyOpen) return undefined;
    return this.#createDrag(visibleHeight, points);
  }

  #createDrag(startHeight: number, points: readonly SnapPoint[]): Drag {
    const { style } = this.#sheet.surface;
    const heights = points.map(({ height }) => height);
    const minHeight = Math.min(...heights);
    const maxHeight = Math.max(...heights);

    const headFor = (height: number) => {
      const nearest = nearestTo(height, points);
      if (height >= minHeight * DISMISS_SHARE) this.#settleAt(nearest);
      else this.#dismissOrSettleAt(nearest);
    };
    return {
      move(distance) {
        // Below its lowest snap point the sheet stops shrinking, and slides off the screen.
        const visibleHeight = Math.min(startHeight - distance, maxHeight);
        style.height = `${Math.max(visibleHeight, minHeight)}px`;
        style.translate = `0 ${Math.max(minHeight - visibleHeight, 0)}px`;
      },
      release: (distance, velocity) => headFor(startHeight - distance - velocity * COAST_MS),
      cancel: () => headFor(startHeight),
    };
  }

  #dismissOrSettleAt(point: SnapPoint): void {
    this.#sheet.dismiss();
    // If the sheet is not leaving by the next task, a guard has refused or has yet to answer.
    setTimeout(() => {
      if (!this.#sheet.isLeaving()) this.#settleAt(point);
    });
  }

  #settleAt({ cssHeight, height }: SnapPoint): void {
    const { surface } = this.#sheet;
    const from = { height: `${surface.offsetHeight}px`, translate: `0 ${this.#translateY}px` };
    const to = { height: `${height}px`, translate: '0 0' };
    surface.style.height = cssHeight;
    surface.style.translate = '';
    this.#settling = surface.animate([from, to], settleTiming(surface));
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
