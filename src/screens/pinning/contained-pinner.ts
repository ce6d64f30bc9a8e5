import { boxIn, convertPoint, VIEWPORT } from '../../motion/screen-change/coordinates.js';
import type { Rect } from '../../motion/screen-change/index.js';
import type { PageFrame } from '../layout/page-frame.js';
import type { Stage } from '../layout/stage.js';
import { isSameRect, layoutRectOf, relativeTo } from './geometry.js';
import { createPinSheet } from './pin-styles.js';
import { Pinner } from './pinner.js';

/** How far the stage reaches beyond each side of the host, in pixels. */
type Overhang = Readonly<Record<'top' | 'right' | 'bottom' | 'left', number>>;

const NO_OVERHANG: Overhang = { top: 0, right: 0, bottom: 0, left: 0 };

/**
 * The pinner of a host that has a height of its own. Its pages lie on top of each other and scroll
 * themselves, so they need pinning only if the host itself moves.
 */
export class ContainedPinner extends Pinner {
  readonly #stage: Stage;
  #overhang = NO_OVERHANG;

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
      const { left, top } = this.#overhang;
      const pinned = relativeTo(rect, { left: left - x, top: top - y });
      this.#reachAround(pinned);
      frame.setPinStyles([createPinSheet('absolute', pinned)]);
    }
  }

  override release(displayed: readonly PageFrame[]): void {
    super.release(displayed);
    this.#setOverhang(NO_OVERHANG);
  }

  /** A bar that comes back takes its room at once, and the stage would clip a frame there. */
  #reachAround({ left, top, width, height }: Rect): void {
    const { clientWidth, clientHeight } = this.#stage.element;
    const now = this.#overhang;
    this.#setOverhang({
      top: Math.max(now.top, -top),
      right: Math.max(now.right, left + width - (clientWidth - now.left - now.right)),
      bottom: Math.max(now.bottom, top + height - (clientHeight - now.top - now.bottom)),
      left: Math.max(now.left, -left),
    });
  }

  #setOverhang(overhang: Overhang): void {
    const { style } = this.#stage.element;
    const sides = [overhang.top, overhang.right, overhang.bottom, overhang.left];
    this.#overhang = overhang;
    style.margin = sides.map((side) => `${-side}px`).join(' ');
    style.padding = sides.map((side) => `${side}px`).join(' ');
  }
}
