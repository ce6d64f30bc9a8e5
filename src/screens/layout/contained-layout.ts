import type { Frame } from './frame.js';
import type { Layout } from './layout.js';
import type { PageFrame } from './page-frame.js';

/** The layout of a host that has a height of its own. Each page fills it, and scrolls itself. */
export class ContainedLayout implements Layout {
  scrollerOf(frame: Frame): Element {
    return frame.scroller;
  }

  scrollStartOf(): number {
    return 0;
  }

  fit(page: PageFrame): void {
    page.scrollsItself = true;
  }
}
