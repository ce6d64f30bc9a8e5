import type { PageScreen, Screen } from '../content/screen.js';
import type { PageFrame } from '../layout/page-frame.js';

/**
 * Keeps a layout's pages from jumping during a transition. It pins those that come or go, which
 * takes them out of the layout and holds them in one place.
 *
 * A change of pages calls `prepare`, `pinLeaving`, `rearrange` and `pinEntering` in that order, and
 * `release` when its transition is over. A change of overlays alone calls just `pinLeaving` and
 * `release`.
 */
export abstract class Pinner {
  /** Gets ready for the pages to change, before any of them has moved. */
  prepare?(leaving: readonly PageScreen[]): void;

  /** The part of `prepare` that is needed even if the pages are not going to move. */
  noteLeaving?(leaving: readonly PageScreen[]): void;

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
   * @param place Is called once, to put the pages in their panes.
   */
  rearrange(pages: readonly PageFrame[], place: () => void): void {
    for (const frame of pages) this.unpin(frame);
    place();
    this.afterPlace?.();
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
    if (frame.isPinned) frame.setPinStyles(undefined);
  }
}
