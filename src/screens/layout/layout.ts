import type { Rect } from '../../motion/screen-change/index.js';
import type { Frame } from './frame.js';
import type { PageFrame } from './page-frame.js';

/**
 * How a host lays out and scrolls its pages. There are two ways: `ContainedLayout` for a host with
 * a height of its own, and `FlowLayout` for one that grows with its content.
 *
 * A change of pages calls `prepare`, `holdLeaving`, `place` and `holdEntering` in that order, and
 * `release` once its transition is over.
 */
export interface Layout {
  /** The element that scrolls a frame's content. */
  scrollerOf(frame: Frame): Element;
  /** The `scrollTop` at which that element shows the start of the frame. */
  scrollStartOf(frame: Frame): number;

  /** Reads what the layout must know of the host's surroundings, before any page moves. */
  prepare?(): void;
  /**
   * Keeps the leaving frames where they are in the viewport.
   *
   * @param updateSurroundings Must be called once. It may move the host, as when a bar hides.
   */
  holdLeaving(leaving: readonly PageFrame[], updateSurroundings: () => void): void;
  /** Displays the pages, each in its pane. */
  place(pages: readonly PageFrame[]): void;
  /** Makes the entering frames safe to transform, once they have their scroll positions. */
  holdEntering?(entering: readonly PageFrame[], displayed: readonly PageFrame[]): void;
  /** Undoes what was done to the stage in order to hold frames. */
  release(): void;
}

/** `rect`, measured from the top left corner of `origin`. */
export function relativeTo(rect: Rect, origin: Pick<Rect, 'left' | 'top'>): Rect {
  const { left, top, width, height } = rect;
  return { left: left - origin.left, top: top - origin.top, width, height };
}
