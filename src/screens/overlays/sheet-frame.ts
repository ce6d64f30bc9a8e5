import { sheetGestures } from '../../gestures/lazy.js';
import type { SheetGestures } from '../../gestures/sheet-gestures.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';
import type { FrameContext } from '../layout/frame.js';
import { createPart, type Styles } from '../layout/shadow-dom.js';
import { OverlayFrame } from './overlay-frame.js';
import { sheet } from './overlay-styles.js';

/**
 * A bottom sheet, which rests at one of its snap points. Dragging, the arrow keys and the
 * animation between snap points are lazy code, and the sheet is usable without them.
 */
export class SheetFrame extends OverlayFrame {
  readonly #handle = createPart('button', 'handle');
  /** CSS heights, in the order given. With none, the sheet is as tall as its content. */
  #snapPoints: readonly string[] = [];
  /** Which snap point the sheet is at, for as long as there are no gestures to move it. */
  #snapIndex = 0;
  #gestures: SheetGestures | undefined;

  constructor(element: HTMLElement) {
    super(element);
    this.surface.prepend(this.#handle);
    this.#handle.addEventListener('click', () => this.#handleClick());
  }

  /** The sheet opens at its first snap point each time. */
  override prepare(context: FrameContext): void {
    super.prepare(context);
    const { source, report } = context;
    this.#snapPoints = tryOrReport(() => parseSnapPoints(source.snapPoints ?? ''), report) ?? [];
    this.#handle.ariaLabel = source.handleLabel ?? (this.#isResizable ? 'Resize' : 'Close');
    this.#gestures?.reset();
    this.#jumpTo(0);
    this.#attachGestures();
  }

  protected override get styles(): Styles[] {
    return [...super.styles, sheet];
  }

  get #isResizable(): boolean {
    return this.#snapPoints.length > 1;
  }

  #jumpTo(snapIndex: number): void {
    this.#snapIndex = snapIndex;
    this.surface.style.height = this.#snapPoints[snapIndex] ?? '';
  }

  #handleClick(): void {
    if (!this.#isResizable) this.dismiss();
    else if (this.#gestures) this.#gestures.cycle();
    else this.#jumpTo((this.#snapIndex + 1) % this.#snapPoints.length);
  }

  /** Attaches the gestures as soon as their code is here. If it fails, the next opening retries. */
  #attachGestures(): void {
    const code = sheetGestures.loaded;
    if (!code) {
      sheetGestures.load().then(() => this.#attachGestures(), console.error);
      return;
    }
    this.#gestures ??= new code.SheetGestures({
      surface: this.surface,
      handle: this.#handle,
      scroller: this.scroller,
      getSnapPoints: () => this.#snapPoints,
      isLeaving: () => this.element.inert,
      dismiss: () => this.dismiss(),
    });
  }
}

/**
 * Reads `snap-points="40% 90%"` as CSS heights.
 *
 * @throws A `bad-attribute` error if one of them is not a height above zero.
 */
function parseSnapPoints(text: string): string[] {
  const points = text.toLowerCase().split(/[\s,;]+/);
  return points.filter(Boolean).map((point) => {
    const height = toCssHeight(point);
    if (CSS.supports('height', height) && parseFloat(height) !== 0) return height;
    throw new SegueError(
      'bad-attribute',
      `"${point}" in snap-points="${text}" is not a height. List heights above zero, such as "40% 90%".`,
    );
  });
}

/** A bare number is a fraction of the viewport if it is 1 or less, and otherwise pixels. */
function toCssHeight(point: string): string {
  const number = Number(point);
  if (Number.isNaN(number)) return point;
  return number > 1 ? `${number}px` : `${number * 100}%`;
}
