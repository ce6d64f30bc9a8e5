import type { Rect } from '../../motion/screen-change/index.js';
import * as styles from './frame-styles.js';
import { Frame } from './frame.js';
import type { Styles } from './shadow-dom.js';

/** A page's side of the host, when two pages are shown side by side. */
export type Pane = 'list' | 'detail';

const PANE_STYLES = { list: styles.listPane, detail: styles.detailPane };

/**
 * The frame of a screen that is laid out in the host. While it comes or goes it can be pinned:
 * taken out of the layout, and held in one place.
 */
export class PageFrame extends Frame {
  readonly isOverlay = false;
  /** The frame's pane, or `undefined` when it has the whole host. It applies from `place()` on. */
  pane: Pane | undefined;
  /** The styles that hold a pinned frame in its place. */
  #pinStyles: Styles[] | undefined;
  /** Where the content lies in a frame that is pinned as a window. */
  #contentRect: Rect | undefined;

  get isPinned(): boolean {
    return this.#pinStyles !== undefined;
  }

  /** Where the content ends in a frame that is pinned as a window, or 0 in any other frame. */
  get contentBottom(): number {
    return this.#contentRect ? this.#contentRect.top + this.#contentRect.height : 0;
  }

  prepare(): void {
    // A change of `inert` restyles all of the content, which costs nothing while that is hidden.
    this.setActive(true);
  }

  show(): void {
    const sheets: Styles[] = [styles.page];
    if (this.scrollsItself) sheets.push(styles.selfScrolling);
    if (this.#pinStyles) sheets.push(...this.#pinStyles);
    else if (this.pane) sheets.push(PANE_STYLES[this.pane]);
    this.setStyles(sheets);
  }

  override hide(): void {
    this.unpin();
    super.hide();
  }

  /** Displays the frame in its pane, as part of the layout. */
  place(scrollsItself: boolean): void {
    this.scrollsItself = scrollsItself;
    this.unpin();
    this.show();
  }

  /** Holds the frame at `rect`, whatever happens to the layout around it. */
  pin(position: 'absolute' | 'fixed', rect: Rect): void {
    this.#pinStyles = [createPinSheet(position, rect)];
    this.show();
  }

  /**
   * Pins a frame that scrolls with the page, as a window onto its content. A transform on the tall
   * content itself would carry its sticky and fixed children along.
   *
   * @param windowRect The scroll port, which the frame now covers.
   * @param contentRect Where the content is, measured from the corner of the window.
   */
  pinAsWindow(windowRect: Rect, contentRect: Rect): void {
    // The slot takes over from the frame as the box of the content.
    const { padding, background } = getComputedStyle(this.element);
    Object.assign(this.slot.style, {
      left: `${contentRect.left}px`,
      top: `${contentRect.top}px`,
      width: `${contentRect.width}px`,
      minHeight: `${contentRect.height}px`,
      padding,
      background,
    });
    this.#contentRect = contentRect;
    this.#pinStyles = [createPinSheet('fixed', windowRect), styles.pinnedWindow];
    this.show();
  }

  /** Carries a window's background on down to `bottom`, so that it covers a longer screen. */
  extendBackgroundTo(bottom: number): void {
    const extraHeight = bottom - this.contentBottom;
    if (!this.#contentRect || extraHeight <= 0) return;
    this.slot.style.minHeight = `${this.#contentRect.height + extraHeight}px`;
    this.slot.style.borderBottomWidth = `${extraHeight}px`;
  }

  /** Moves a window's content, as if the page had scrolled it down by `distance`. */
  shiftContent(distance: number): void {
    this.slot.style.marginTop = distance ? `${-distance}px` : '';
  }

  /** Returns a pinned frame to the layout. */
  unpin(): void {
    if (!this.#pinStyles) return;
    this.#pinStyles = undefined;
    this.#contentRect = undefined;
    this.slot.style.cssText = '';
    this.show();
  }
}

export const isPageFrame = (frame: Frame): frame is PageFrame => !frame.isOverlay;

/**
 * A style sheet that holds a frame at `rect`. An inline style would be an attribute in the light
 * DOM, and custom properties would be inherited by all of the content, and restyle it.
 */
function createPinSheet(position: string, { left, top, width, height }: Rect): CSSStyleSheet {
  const declarations = {
    position,
    left: `${left}px`,
    top: `${top}px`,
    width: `${width}px`,
    height: `${height}px`,
    margin: '0',
  };
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':host {}');
  const { style } = sheet.cssRules[0] as CSSStyleRule;
  for (const [name, value] of Object.entries(declarations)) {
    style.setProperty(name, value, 'important');
  }
  return sheet;
}
