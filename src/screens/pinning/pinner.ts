import { settleTiming } from '../../motion/screen-change/index.js';
import type { PageScreen, Screen } from '../content/screen.js';
import type { PageFrame } from '../layout/page-frame.js';

/**
 * Keeps a layout's pages from jumping during a transition. It pins those that come or go, which
 * takes them out of the layout and holds them in one place, and eases the width of one that stays.
 *
 * A change of pages calls `prepare`, `pinLeaving`, `rearrange` and `pinEntering` in that order, and
 * `release` when its transition is over. A change of overlays alone calls just `pinLeaving` and
 * `release`.
 */
export abstract class Pinner {
  /** The animations of the pages that are changing their width. */
  readonly #resizes = new WeakMap<PageFrame, Animation>();

  /** Gets ready for the pages to change, before any of them has moved. */
  prepare?(leaving: readonly PageScreen[]): void;

  /** Brings a covered screen's content back to how the user left it, if covering has changed it. */
  wake?(screen: Screen): void;

  /**
   * Keeps the leaving pages where they are in the viewport.
   *
   * @param updateSurroundings Is called once. It may move the host, as when a bar hides.
   */
  abstract pinLeaving(leaving: readonly PageFrame[], updateSurroundings: () => void): void;

  /**
   * Returns the pages that will be on screen to the layout.
   *
   * @param staying Those of the pages that are on screen already.
   * @param place Is called once, to put the pages in their panes.
   */
  rearrange(pages: readonly PageFrame[], staying: readonly PageFrame[], place: () => void): void {
    const oldWidths = new Map(staying.map((frame) => [frame, frame.element.offsetWidth]));
    for (const frame of pages) this.unpin(frame);
    place();
    this.afterPlace?.();
    for (const [frame, oldWidth] of oldWidths) this.#animateWidth(frame, oldWidth);
  }

  /** Makes the entering pages safe to transform, once they have their scroll positions. */
  pinEntering?(entering: readonly PageFrame[]): void;

  /** Undoes everything that was done to the displayed pages and to the stage. */
  release(displayed: readonly PageFrame[]): void {
    for (const frame of displayed) this.unpin(frame);
  }

  /** Is called when the pages have been placed, before they are measured. */
  protected afterPlace?(): void;

  /** Lets the layout alone say where a page is, and how wide. */
  protected unpin(frame: PageFrame): void {
    this.#resizes.get(frame)?.cancel();
    if (frame.isPinned) frame.setPinStyles(undefined);
  }

  /** Eases a page to its new width, when a detail has opened or closed beside it. */
  #animateWidth(frame: PageFrame, oldWidth: number): void {
    const { element, pane } = frame;
    const newWidth = element.offsetWidth;
    if (newWidth === oldWidth) return;
    // A list that makes room must be out of the way by the time that its detail has faded in.
    const easing = pane ? 'emphasized-decelerate' : undefined;
    // The transition must first measure where everything will end.
    queueMicrotask(() => {
      const keyframes = { width: [`${oldWidth}px`, `${newWidth}px`] };
      this.#resizes.set(frame, element.animate(keyframes, settleTiming(element, easing)));
    });
  }
}
