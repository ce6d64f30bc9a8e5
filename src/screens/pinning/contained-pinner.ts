import { boxIn, convertPoint, VIEWPORT } from '../../motion/screen-change/coordinates.js';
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
    const before = boxIn(stage.element, VIEWPORT);
    const oldCorner = convertPoint({ x: 0, y: 0 }, stage.element, VIEWPORT);
    updateSurroundings();
    if (isSameRect(boxIn(stage.element, VIEWPORT), before)) return;

    for (const [frame, rect] of rects) {
      // The frame was measured from the stage's old corner. It is laid out from the new one.
      const { x, y } = convertPoint(oldCorner, VIEWPORT, stage.element);
      const pinned = relativeTo(rect, { left: -x, top: this.#overhang - y });
      // A bar that comes back takes its room at once, and the stage would clip the frame there.
      this.#setOverhang(Math.max(this.#overhang, -pinned.top));
      frame.setPinStyles([createPinSheet('absolute', pinned)]);
    }
  }

  override release(displayed: readonly PageFrame[]): void {
    super.release(displayed);
    this.#setOverhang(0);
  }

  #setOverhang(overhang: number): void {
    const { style } = this.#stage.element;
    this.#overhang = overhang;
    style.marginTop = `${-overhang}px`;
    style.paddingTop = `${overhang}px`;
  }
}
