import type { PageFrame } from '../layout/page-frame.js';
import type { Stage } from '../layout/stage.js';
import { isSameRect, layoutRectOf, relativeTo } from './geometry.js';
import { createPinSheet } from './pin-styles.js';
import { Pinner } from './pinner.js';

/**
 * The pinner of a host that has a height of its own. Its pages lie on top of each other and scroll
 * themselves, so they need pinning only if the host itself moves.
 */
export class ContainedPinner extends Pinner {
  readonly #stage: Stage;
  /** How far the stage reaches above the host, in pixels. */
  #overhang = 0;

  constructor(stage: Stage) {
    super();
    this.#stage = stage;
  }

  pinLeaving(leaving: readonly PageFrame[], updateSurroundings: () => void): void {
    if (!leaving.length) return updateSurroundings();
    const stage = this.#stage;
    const rects = new Map(leaving.map((frame) => [frame, layoutRectOf(frame, stage)]));
    const stageRect = stage.rect;
    updateSurroundings();
    if (isSameRect(stage.rect, stageRect)) return;

    for (const [frame, rect] of rects) {
      // A bar that comes back takes its room at once, and the stage would clip the frame there.
      this.#setOverhang(Math.max(this.#overhang, this.#origin.top - rect.top));
      frame.setPinStyles([createPinSheet('absolute', relativeTo(rect, this.#origin))]);
    }
  }

  override release(displayed: readonly PageFrame[]): void {
    super.release(displayed);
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
