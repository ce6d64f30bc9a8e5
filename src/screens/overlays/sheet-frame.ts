import { watchDrag, type Drag } from '../../gestures/watch-drag.js';
import { settleTiming } from '../../motion/screen-change/index.js';
import { SegueError } from '../../support/segue-error.js';
import * as styles from '../layout/frame-styles.js';
import { part } from '../layout/frame.js';
import { OverlayFrame } from './overlay-frame.js';

/** A release is taken to come to rest where its velocity would carry it in this many ms. */
const COAST = 200;

/** Reads `snap-points="40% 90%"` as CSS heights. A bare number up to 1 is a fraction. */
export function readSnapPoints(text = ''): string[] {
  const points = text.toLowerCase().split(/[\s,;]+/);
  return points.filter(Boolean).map((point) => {
    const number = Number(point);
    const height = isNaN(number) ? point : number > 1 ? `${number}px` : `${number * 100}%`;
    if (CSS.supports('height', height) && parseFloat(height) !== 0) return height;
    throw new SegueError(
      'bad-attribute',
      `"${point}" in snap-points="${text}" is not a height. List heights above zero, such as "40% 90%".`,
    );
  });
}

/** A bottom sheet, which rests at one of its snap points and can be dragged away. */
export class SheetFrame extends OverlayFrame {
  readonly handle = part('button', 'handle');
  /** CSS heights. It opens at the first; with none it is as tall as its content. */
  #points: readonly string[] = [];
  #settling: Animation | undefined;

  constructor(element: HTMLElement) {
    super(element);
    const { handle, surface } = this;
    surface.prepend(handle);
    watchDrag(surface, 'y', (press, path, distance) => this.#claim(press, path, distance));
    handle.addEventListener('click', () => this.#step(1, true));
    handle.addEventListener('keydown', (event) => {
      const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (!direction) return;
      event.preventDefault();
      this.#step(direction, false);
    });
  }

  /** Starts again at the first of `points`. */
  reset(points: readonly string[], handleLabel?: string): void {
    this.#points = points;
    this.#settling?.cancel();
    this.handle.ariaLabel = handleLabel ?? (points.length > 1 ? 'Resize' : 'Close');
    Object.assign(this.surface.style, { height: points[0] ?? '', translate: '' });
  }

  override show(): void {
    this.adopt(styles.boxless, styles.overlay, styles.sheet);
  }

  /** The snap points in pixels, lowest first. */
  #measure(): { css: string; pixels: number }[] {
    const { style } = this.surface;
    const { height } = style;
    const { scrollTop } = this.scroller;
    const points = (this.#points.length ? this.#points : ['']).map((css) => {
      style.height = css;
      return { css, pixels: this.surface.offsetHeight };
    });
    style.height = height;
    this.scroller.scrollTop = scrollTop;
    return points.sort((a, b) => a.pixels - b.pixels);
  }

  #step(direction: number, wraps: boolean): void {
    this.#settling?.finish();
    const now = this.surface.offsetHeight;
    const points = this.#measure();
    if (points.length < 2) return wraps ? this.dismiss() : undefined;
    const at = points.findIndex(({ pixels }) => pixels >= now) + direction;
    const next = points[wraps ? at % points.length : at];
    if (next) this.#settle(next);
  }

  #claim(press: PointerEvent, path: EventTarget[], first: number): Drag | undefined {
    const { surface } = this;
    const inside = path.slice(0, path.indexOf(surface)) as HTMLElement[];
    const onHandle = inside.includes(this.handle);
    if (!onHandle && press.pointerType === 'mouse') return undefined;
    // Content that can still scroll up keeps its gesture.
    if (!onHandle && first > 0 && inside.some(({ scrollTop }) => scrollTop > 0)) return undefined;

    const start = this.dialog.offsetHeight - surface.offsetTop - this.#lowered;
    this.#settling?.cancel();
    const points = this.#measure();
    const lowest = points[0]?.pixels ?? 0;
    const highest = points.at(-1)?.pixels ?? 0;
    if (!onHandle && first < 0 && start >= highest) return undefined;

    return {
      move(distance) {
        const shown = Math.min(start - distance, highest);
        surface.style.height = `${Math.max(shown, lowest)}px`;
        surface.style.translate = `0 ${Math.max(lowest - shown, 0)}px`;
      },
      end: (distance, velocity) => {
        const rest = velocity === undefined ? start : start - distance - velocity * COAST;
        const gap = ({ pixels }: { pixels: number }) => Math.abs(pixels - rest);
        const nearest = points.reduce((a, b) => (gap(b) < gap(a) ? b : a));
        if (rest >= lowest / 2) return this.#settle(nearest);
        this.dismiss();
        // Unless it is leaving by now, a guard has refused or is still thinking.
        setTimeout(() => this.element.inert || this.#settle(nearest));
      },
    };
  }

  /** How far it is below its place. */
  get #lowered(): number {
    return parseFloat(getComputedStyle(this.surface).translate.split(' ')[1] ?? '0');
  }

  #settle({ css, pixels }: { css: string; pixels: number }): void {
    const { surface } = this;
    const from = { height: `${surface.offsetHeight}px`, translate: `0 ${this.#lowered}px` };
    Object.assign(surface.style, { height: css, translate: '' });
    const to = { height: `${pixels}px`, translate: '0 0' };
    this.#settling = surface.animate([from, to], settleTiming(surface));
  }
}
