import { boxIn, convertRect } from '../../motion/screen-change/coordinates.js';
import type { Rect } from '../../motion/screen-change/index.js';
import type { PageScreen, Screen } from '../content/screen.js';
import type { PageFrame } from '../layout/page-frame.js';
import type { Stage } from '../layout/stage.js';
import { listenToScroll } from '../scroll/scroll-events.js';
import { isSameRect, layoutRectOf, relativeTo, scrollPortIn } from './geometry.js';
import { createPinSheet, pinnedWindow } from './pin-styles.js';
import { Pinner } from './pinner.js';
import { VirtualLists } from './virtual-lists.js';

/** What the slot of a window takes over from its frame. */
const BOX_PROPERTIES = [
  'padding',
  'background',
  'borderTop',
  'borderRight',
  'borderBottom',
  'borderLeft',
] as const;

/**
 * The pinner of a host that grows with its content. Its pages share one scroller, in which each has
 * a position of its own, so every page that moves is fixed to the viewport.
 *
 * A page that scrolls with that scroller is pinned as a window: a box the size of the scroll port,
 * through which its content is seen where it was. A transform on the tall content itself would
 * carry its sticky and fixed children along.
 */
export class FlowPinner extends Pinner {
  readonly #stage: Stage;
  readonly #getScroller: () => Element;
  readonly #lists: VirtualLists;
  /** For each page that is pinned as a window, where its content lies in that window. */
  readonly #contentRects = new Map<PageFrame, Rect>();
  /** Where those windows are, in the layer. */
  #port: Rect | undefined;
  /** Aborts when the entering pages should stop following the scroller. */
  #following: AbortController | undefined;

  /** @param getScroller Gives the element that scrolls the pages. */
  constructor(stage: Stage, getScroller: () => Element) {
    super();
    this.#stage = stage;
    this.#getScroller = getScroller;
    this.#lists = new VirtualLists(stage, getScroller);
  }

  override wake(screen: Screen): void {
    this.#lists.wake(screen);
  }

  override prepare(leaving: readonly PageScreen[]): void {
    this.noteLeaving(leaving);
    this.#freezeHeight();
  }

  override noteLeaving(leaving: readonly PageScreen[]): void {
    this.#lists.noteLeaving(leaving);
  }

  pinLeaving(leaving: readonly PageFrame[], updateSurroundings: () => void): void {
    // A page that was already pinned is fixed to the viewport, and so stays where it is.
    this.#pinAll(leaving.filter((frame) => !frame.isPinned));
    updateSurroundings();
  }

  override pinEntering(entering: readonly PageFrame[]): void {
    this.#freezeHeight();
    this.#pinAll(entering);
    this.#evenOutBackgrounds();
    const inFlow = entering.filter((frame) => !frame.scrollsItself);
    this.#followScroll(inFlow);
    this.#lists.muteJump(inFlow);
  }

  override release(displayed: readonly PageFrame[]): void {
    super.release(displayed);
    this.#releaseStage();
    this.#lists.release();
  }

  /** The document takes the length of the new pages, so that they can be scrolled into place. */
  protected override afterPlace(): void {
    this.#releaseStage();
  }

  protected override unpin(frame: PageFrame): void {
    if (this.#contentRects.delete(frame)) frame.slot.style.cssText = '';
    super.unpin(frame);
  }

  /** Keeps the document as long as it is, while the pages that give it that length are pinned. */
  #freezeHeight(): void {
    const { element } = this.#stage;
    element.style.height = `${boxIn(element, element).height}px`;
  }

  #releaseStage(): void {
    this.#stage.element.style.height = '';
    this.#following?.abort();
  }

  #pinAll(frames: readonly PageFrame[]): void {
    const stage = this.#stage;
    // Pinning one frame can move the others, so all are measured first. A transformed ancestor moves
    // and scales fixed elements. The layer is fixed too, so its coordinates are the ones to use.
    const rectOf = (frame: PageFrame) =>
      convertRect(layoutRectOf(frame, stage), stage.element, stage.layer);
    const rects = new Map(frames.map((frame) => [frame, rectOf(frame)]));
    const port = this.#moveWindowsToPort();
    for (const [frame, rect] of rects) {
      if (frame.scrollsItself) frame.setPinStyles([createPinSheet('fixed', rect)]);
      else this.#pinAsWindow(frame, port, relativeTo(rect, port));
    }
  }

  /**
   * Keeps the windows on the scroll port, and returns that. Under a transformed ancestor, a fixed
   * element is carried along when that ancestor is scrolled.
   */
  #moveWindowsToPort(): Rect {
    const port = scrollPortIn(this.#getScroller(), this.#stage.layer);
    if (this.#port && isSameRect(port, this.#port)) return port;
    this.#port = port;
    for (const frame of this.#contentRects.keys()) {
      frame.setPinStyles([createPinSheet('fixed', port), pinnedWindow]);
    }
    return port;
  }

  #pinAsWindow(frame: PageFrame, windowRect: Rect, contentRect: Rect): void {
    // The slot takes over from the frame as the box of the content.
    const style = getComputedStyle(frame.element);
    for (const name of BOX_PROPERTIES) frame.slot.style[name] = style[name];
    Object.assign(frame.slot.style, {
      left: `${contentRect.left}px`,
      top: `${contentRect.top}px`,
      width: `${contentRect.width}px`,
      minHeight: `${contentRect.height}px`,
    });
    this.#contentRects.set(frame, contentRect);
    frame.setPinStyles([createPinSheet('fixed', windowRect), pinnedWindow]);
  }

  /**
   * Extends the backgrounds of short pages, so that a longer one does not show beneath their ends.
   */
  #evenOutBackgrounds(): void {
    const bottoms = [...this.#contentRects.values()].map(({ top, height }) => top + height);
    const port = scrollPortIn(this.#getScroller(), this.#stage.layer);
    const bottom = Math.min(Math.max(...bottoms), port.height);
    for (const [{ slot }, rect] of this.#contentRects) {
      // Borders are whole pixels wide.
      const extraHeight = Math.ceil(bottom - (rect.top + rect.height));
      if (extraHeight <= 0) continue;
      rect.height += extraHeight;
      slot.style.minHeight = `${rect.height}px`;
      // A border extends the background without moving or resizing the content.
      const borderWidth = (parseFloat(slot.style.borderBottomWidth) || 0) + extraHeight;
      slot.style.borderBottom = `${borderWidth}px solid transparent`;
    }
  }

  /** The user can scroll during a transition, and the content of these windows must move along. */
  #followScroll(frames: readonly PageFrame[]): void {
    const scroller = this.#getScroller();
    const startTop = scroller.scrollTop;
    // The host may be zoomed, and its scroller not.
    const scale = scrollPortIn(scroller, this.#stage.layer).height / scroller.clientHeight;
    const handleScroll = () => {
      this.#moveWindowsToPort();
      const distance = (startTop - scroller.scrollTop) * scale;
      for (const { slot } of frames) slot.style.marginTop = `${distance}px`;
    };
    this.#following = new AbortController();
    listenToScroll(scroller, handleScroll, this.#following.signal);
  }
}
