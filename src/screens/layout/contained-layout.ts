import type { Rect } from '../../motion/screen-change/index.js';
import type { Frame } from './frame.js';
import { relativeTo, type Layout } from './layout.js';
import type { PageFrame } from './page-frame.js';
import type { Stage } from './stage.js';

/** The layout of a host that has a height of its own. Each page fills it, and scrolls itself. */
export class ContainedLayout implements Layout {
  readonly #stage: Stage;
  /** How far the stage reaches above the host, in pixels. */
  #overhang = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  scrollerOf(frame: Frame): Element {
    return frame.scroller;
  }

  scrollStartOf(): number {
    return 0;
  }

  /** Frames lie on top of each other here, so they need pinning only if the host itself moves. */
  holdLeaving(leaving: readonly PageFrame[], updateSurroundings: () => void): void {
    if (!leaving.length) return updateSurroundings();
    const stage = this.#stage;
    const pins = leaving.map((frame) => ({ frame, rect: stage.rectOf(frame) }));
    const stageRect = stage.rect;
    updateSurroundings();
    if (isSameRect(stage.rect, stageRect)) return;

    for (const { frame, rect } of pins) {
      // A bar that comes back takes its room at once, and the stage would clip the frame there.
      this.#setOverhang(Math.max(this.#overhang, this.#origin.top - rect.top));
      frame.pin('absolute', relativeTo(rect, this.#origin));
    }
  }

  place(pages: readonly PageFrame[]): void {
    for (const frame of pages) frame.place(true);
  }

  release(): void {
    this.#setOverhang(0);
  }

  /** The point of the viewport that frames are laid out from. */
  get #origin(): { left: number; top: number } {
    const { left, top } = this.#stage.rect;
    return { left, top: top + this.#overhang };
  }

  #setOverhang(overhang: number): void {
    const { style } = this.#stage.element;
    this.#overhang = overhang;
    style.marginTop = `${-overhang}px`;
    style.paddingTop = `${overhang}px`;
  }
}

function isSameRect(a: Rect, b: Rect): boolean {
  return a.left === b.left && a.top === b.top && a.width === b.width && a.height === b.height;
}
