import { composedAncestors } from '../../support/composed-tree.js';
import { offsetInScroller } from '../scroll/scrolling.js';
import type { Frame } from './frame.js';
import type { Layout, LayoutSettings } from './layout.js';
import type { PageFrame } from './page-frame.js';
import { PROBE_HEIGHT_PX, type Stage } from './stage.js';

/**
 * The layout of a host that grows with its content. The pages share one outer scroller, which is
 * usually the document.
 */
export class FlowLayout implements Layout {
  outerScroller: Element = document.documentElement;
  readonly #stage: Stage;
  readonly #settings: LayoutSettings;

  constructor(stage: Stage, settings: LayoutSettings) {
    this.#stage = stage;
    this.#settings = settings;
  }

  scrollerOf(frame: Frame): Element {
    return frame.scrollsItself ? frame.scroller : this.outerScroller;
  }

  scrollStartOf(frame: Frame): number {
    if (frame.scrollsItself) return 0;
    const scroller = this.outerScroller;
    const offset = this.#stageOffset;
    // The page's main host shows the header above it too, unless that would fill the viewport.
    if (this.#settings.ownsPage && offset < scroller.clientHeight) return 0;
    return Math.min(scroller.scrollTop, offset);
  }

  prepare(): void {
    this.outerScroller = this.#findOuterScroller();
  }

  fit(page: PageFrame): void {
    // Beside a detail that scrolls with the page, the list stays in view and scrolls itself.
    page.scrollsItself = page.pane === 'list';
    if (page.scrollsItself) this.#fitListPane();
  }

  /** How far down the outer scroller's content the stage begins. */
  get #stageOffset(): number {
    return offsetInScroller(this.#stage.element, this.outerScroller);
  }

  #findOuterScroller(): Element {
    const root = document.documentElement;
    const scrollsHost = (node: Node): node is HTMLElement => {
      if (!(node instanceof HTMLElement) || node === root) return false;
      // The body's overflow applies to the viewport, unless the root has an overflow of its own.
      if (node === document.body && getComputedStyle(root).overflowY === 'visible') return false;
      const { overflowY, display } = getComputedStyle(node);
      if (!/auto|scroll/.test(overflowY) || display === 'contents') return false;
      // A box that grows with its content never has anything to scroll.
      const height = node.offsetHeight;
      const grownHeight = this.#stage.heightWithTallContent(node);
      return node === this.#stage.host ? grownHeight === height : grownHeight < PROBE_HEIGHT_PX;
    };
    const ancestors = composedAncestors(this.#stage.host);
    return ancestors.find(scrollsHost) ?? document.scrollingElement ?? root;
  }

  /** Makes the sticky list pane fill the scroll port, below any header that is near the top. */
  #fitListPane(): void {
    const scroller = this.outerScroller;
    const height = scroller.clientHeight;
    const offset = this.#stageOffset;
    const top = offset < height / 2 ? offset : 0;
    const portHeight = scroller === document.scrollingElement ? '100dvh' : `${height}px`;
    const { style } = this.#stage.element;
    style.setProperty('--_flow-pane-top', `${top}px`);
    style.setProperty('--_flow-pane-height', `calc(${portHeight} - ${top}px)`);
  }
}
