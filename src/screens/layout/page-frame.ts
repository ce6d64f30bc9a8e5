import * as styles from './frame-styles.js';
import { Frame } from './frame.js';
import type { Styles } from './shadow-dom.js';

/** A page's side of the host, when a list is shown beside a detail or a placeholder. */
export type Pane = 'list' | 'detail';

const PANE_STYLES = { list: styles.listPane, detail: styles.detailPane };

/** The frame of a screen that is laid out in the host. */
export class PageFrame extends Frame {
  readonly isOverlay = false;
  /** The frame's pane, or `undefined` when it has the whole host. It applies from `show()` on. */
  pane: Pane | undefined;
  /** The styles of the placeholder that is drawn beside the frame, from its shadow root. */
  placeholderStyles: Styles | undefined;
  #pinStyles: readonly Styles[] | undefined;

  get isPinned(): boolean {
    return this.#pinStyles !== undefined;
  }

  prepare(): void {
    // A change of `inert` restyles all of the content, which costs nothing while that is hidden.
    this.setActive(true);
  }

  /** Takes the frame out of its pane, and places it with `pinStyles`. `undefined` puts it back. */
  setPinStyles(pinStyles: readonly Styles[] | undefined): void {
    this.#pinStyles = pinStyles;
    this.show();
  }

  protected get styles(): Styles[] {
    const sheets: Styles[] = [styles.page];
    sheets.push(this.scrollsItself ? styles.selfScrolling : styles.inFlow);
    if (this.pane) sheets.push(PANE_STYLES[this.pane]);
    if (this.placeholderStyles) sheets.push(this.placeholderStyles);
    if (this.#pinStyles) sheets.push(...this.#pinStyles);
    if (this.isHidden) {
      sheets.push(this.scrollsItself ? styles.coveredSelfScrolling : styles.coveredInFlow);
    }
    return sheets;
  }
}

export const isPageFrame = (frame: Frame): frame is PageFrame => !frame.isOverlay;
