import { screenAnimation } from '../animation/lazy.js';
import type { Pinner } from '../pinning/pinner.js';
import type { Frame } from './frame.js';
import type { Layout } from './layout.js';
import type { PageFrame } from './page-frame.js';
import type { Stage } from './stage.js';

/** The layout of a host that has a height of its own. Each page fills it, and scrolls itself. */
export class ContainedLayout implements Layout {
  readonly #stage: Stage;
  #pinner: Pinner | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get pinner(): Pinner | undefined {
    const code = screenAnimation.loaded;
    if (code) this.#pinner ??= new code.ContainedPinner(this.#stage);
    return this.#pinner;
  }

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
