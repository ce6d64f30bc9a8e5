import type { Rect } from '../../motion/screen-change/index.js';
import { composedAncestors } from '../../support/composed-tree.js';
import { listenToScroll, scrollPortOf } from '../scroll/scrolling.js';
import type { Frame } from './frame.js';
import { relativeTo, type Layout } from './layout.js';
import type { PageFrame } from './page-frame.js';
import { PROBE_HEIGHT_PX, type Stage } from './stage.js';

export interface LayoutSettings {
  /** Whether the host is the page's main one, which sets the page's title and scroll position. */
  readonly ownsPage: boolean;
}

/**
 * The layout of a host that grows with its content. The pages share one outer scroller, which is
 * usually the document. Each has its own position in it, so they are pinned while they move.
 */
export class FlowLayout implements Layout {
  readonly #stage: Stage;
  readonly #settings: LayoutSettings;
  #outerScroller: Element = document.documentElement;
  /** Aborts when the entering frames should stop following the outer scroller. */
  #following: AbortController | undefined;

  constructor(stage: Stage, settings: LayoutSettings) {
    this.#stage = stage;
    this.#settings = settings;
  }

  scrollerOf(frame: Frame): Element {
    return frame.scrollsItself ? frame.scroller : this.#outerScroller;
  }

  scrollStartOf(frame: Frame): number {
    if (frame.scrollsItself) return 0;
    const scroller = this.#outerScroller;
    const offset = this.#stageOffset;
    // The page's main host shows the header above it too, unless that would fill the viewport.
    if (this.#settings.ownsPage && offset < scroller.clientHeight) return 0;
    return Math.min(scroller.scrollTop, offset);
  }

  prepare(): void {
    this.#outerScroller = this.#findOuterScroller();
    this.#freezeHeight();
  }

  holdLeaving(leaving: readonly PageFrame[], updateSurroundings: () => void): void {
    // A frame that was already leaving is fixed to the viewport, and so stays where it is.
    const unpinned = leaving.filter((frame) => !frame.isPinned);
    this.#pinAll(unpinned);
    updateSurroundings();
  }

  place(pages: readonly PageFrame[]): void {
    if (pages.length > 1) this.#fitListPane();
    // Beside a detail that scrolls with the page, the list stays in view and scrolls itself.
    for (const frame of pages) frame.place(frame.pane === 'list');
    this.release();
  }

  holdEntering(entering: readonly PageFrame[], displayed: readonly PageFrame[]): void {
    this.#freezeHeight();
    this.#pinAll(entering);

    // A longer screen must not show beneath the end of a shorter one that covers it.
    const lowestBottom = Math.max(...displayed.map(({ contentBottom }) => contentBottom));
    const bottom = Math.min(lowestBottom, this.#outerScroller.clientHeight);
    for (const frame of displayed) frame.extendBackgroundTo(bottom);

    this.#followScroll(entering.filter((frame) => !frame.scrollsItself));
  }

  release(): void {
    this.#stage.element.style.height = '';
    this.#following?.abort();
  }

  /** How far down the outer scroller's content the stage begins. */
  get #stageOffset(): number {
    const scroller = this.#outerScroller;
    return this.#stage.rect.top - scrollPortOf(scroller).top + scroller.scrollTop;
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

  /** Keeps the page as long as it is, while the frames that give it that length are pinned. */
  #freezeHeight(): void {
    this.#stage.element.style.height = `${this.#stage.rect.height}px`;
  }

  #pinAll(frames: readonly PageFrame[]): void {
    // Pinning one frame can move the others, so all are measured first.
    const pins = frames.map((frame) => ({ frame, rect: this.#stage.rectOf(frame) }));
    for (const { frame, rect } of pins) this.#pin(frame, rect);
  }

  #pin(frame: PageFrame, rect: Rect): void {
    // A transformed ancestor moves the origin of fixed elements. The layer is fixed, and shows it.
    const origin = this.#stage.layer.getBoundingClientRect();
    if (frame.scrollsItself) {
      frame.pin('fixed', relativeTo(rect, origin));
    } else {
      const port = scrollPortOf(this.#outerScroller);
      frame.pinAsWindow(relativeTo(port, origin), relativeTo(rect, port));
    }
  }

  /** The user can scroll during a transition, and pinned content must move with the page. */
  #followScroll(frames: readonly PageFrame[]): void {
    const scroller = this.#outerScroller;
    const startTop = scroller.scrollTop;
    const handleScroll = () => {
      for (const frame of frames) frame.shiftContent(scroller.scrollTop - startTop);
    };
    this.#following = new AbortController();
    listenToScroll(scroller, handleScroll, this.#following.signal);
  }

  /** Makes the sticky list pane fill the scroll port, below any header that is near the top. */
  #fitListPane(): void {
    const scroller = this.#outerScroller;
    const { height } = scrollPortOf(scroller);
    const offset = this.#stageOffset;
    const top = offset < height / 2 ? offset : 0;
    const portHeight = scroller === document.scrollingElement ? '100dvh' : `${height}px`;
    const { style } = this.#stage.element;
    style.setProperty('--_flow-pane-top', `${top}px`);
    style.setProperty('--_flow-pane-height', `calc(${portHeight} - ${top}px)`);
  }
}
