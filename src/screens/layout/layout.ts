import type { Frame } from './frame.js';
import type { PageFrame } from './page-frame.js';

export interface LayoutSettings {
  /** Whether the host is the page's main one, which sets the page's title and scroll position. */
  readonly ownsPage: boolean;
}

/**
 * How a host lays out and scrolls its pages. There are two ways: `ContainedLayout` for a host with
 * a height of its own, and `FlowLayout` for one that grows with its content.
 */
export interface Layout {
  /** The element around the host that scrolls its pages, unless they scroll themselves. */
  readonly outerScroller?: Element;
  /** The element that scrolls a frame's content. */
  scrollerOf(frame: Frame): Element;
  /** The `scrollTop` at which that element shows the start of the frame. */
  scrollStartOf(frame: Frame): number;
  /** Reads what the layout must know of the host's surroundings, before the pages change. */
  prepare?(): void;
  /** Decides what scrolls a page, once that has been given its pane. */
  fit(page: PageFrame): void;
}
