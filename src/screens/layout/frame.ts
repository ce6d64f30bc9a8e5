import type { CSSResult } from '@lit/reactive-element';
import type { Rect } from '../../motion/screen-change/index.js';
import { closeModalsIn } from '../overlays/close-modals.js';
import * as styles from './frame-styles.js';

type Sheet = CSSResult | CSSStyleSheet | false;

export type Pane = 'list' | 'detail';

/** An element with a class and a part of the same name. */
export function part(tag: string, name: string, ...children: Node[]): HTMLElement {
  const element = document.createElement(tag);
  element.className = name;
  element.part.add(name);
  element.append(...children);
  return element;
}

export const shadowOf = (element: HTMLElement): ShadowRoot =>
  element.shadowRoot ?? element.attachShadow({ mode: 'open' });

export function adopt(element: HTMLElement, ...sheets: Sheet[]): void {
  const root = shadowOf(element);
  const next = sheets
    .filter((sheet) => sheet !== false)
    .map((sheet) => ('styleSheet' in sheet ? (sheet.styleSheet as CSSStyleSheet) : sheet));
  const { adoptedStyleSheets: now } = root;
  if (next.length !== now.length || next.some((sheet, at) => sheet !== now[at])) {
    root.adoptedStyleSheets = next;
  }
}

/** The box around an entry's content. It adds a shadow root, and leaves the light DOM alone. */
export class Frame {
  readonly element: HTMLElement;
  readonly scroller: HTMLElement;
  /** Whether it scrolls its own content. If not, the document or a box around the host does. */
  scrollsItself = true;
  pane: Pane | undefined;
  protected readonly slot = document.createElement('slot');
  #pin: CSSStyleSheet | undefined;
  #content: Rect | undefined;

  constructor(element: HTMLElement) {
    this.element = element;
    this.scroller = part('div', 'scroller', this.slot);
    this.scroller.addEventListener('blur', () => {
      // A blur also comes when the window loses focus, and that focus will return.
      if (document.hasFocus()) this.scroller.removeAttribute('tabindex');
    });
    shadowOf(element).replaceChildren(this.scroller);
    adopt(element, styles.hidden);
  }

  /** What a transition moves. */
  get surface(): HTMLElement {
    return this.element;
  }

  get isPinned(): boolean {
    return this.#pin !== undefined;
  }

  show(): void {
    const pane = this.pane === 'list' ? styles.listPane : !!this.pane && styles.detailPane;
    const scrolling = this.scrollsItself && styles.selfScrolling;
    this.adopt(styles.screen, scrolling, this.#pin ?? pane);
  }

  hide(): void {
    this.unpin();
    this.adopt(styles.hidden);
  }

  /** A frame that is leaving or covered takes no input, and is not read out. */
  setActive(isActive: boolean): void {
    if (!this.#isCurrent || this.element.inert !== isActive) return;
    if (!isActive) closeModalsIn(this.element);
    this.element.inert = !isActive;
  }

  /** Takes focus itself, so that Tab and the arrow keys start from the top of the screen. */
  focus(): void {
    this.scroller.tabIndex = -1;
    this.scroller.focus({ preventScroll: true });
  }

  /**
   * Holds the frame at `box`, whatever happens to the layout. A frame that scrolls with the page
   * becomes a window the size of the viewport, with its `content` where it is seen through that
   * window, so that sticky and fixed children keep their places while it is transformed.
   */
  pin(position: 'absolute' | 'fixed', box: Rect, content?: Rect): void {
    const { left, top, width, height } = box;
    const place = `position:${position};left:${left}px;top:${top}px;width:${width}px;height:${height}px;margin:0`;
    let rest = `:host{${place.replaceAll(';', '!important;')}!important}`;
    if (content) {
      const { padding, background } = getComputedStyle(this.element);
      rest +=
        ':host{max-width:none!important;min-height:0!important;padding:0!important;border:0!important;background:none!important;pointer-events:none}' +
        '.scroller{position:absolute;inset:0;overflow:hidden}' +
        `slot{display:flow-root;position:absolute;box-sizing:border-box;pointer-events:auto;left:${content.left}px;top:${content.top}px;width:${content.width}px;min-height:calc(${content.height}px + var(--_more,0px));border-bottom:var(--_more,0px) solid transparent;padding:${padding};background:${background}}`;
    }
    this.#content = content;
    this.#pin = new CSSStyleSheet();
    this.#pin.replaceSync(rest);
    this.show();
  }

  /** Where a pinned frame's content ends in the viewport. */
  get contentBottom(): number {
    return this.#content ? this.#content.top + this.#content.height : 0;
  }

  /** Carries a pinned frame's background on down to `bottom`, to cover a longer screen. */
  extendTo(bottom: number): void {
    const more = bottom - this.contentBottom;
    if (this.#content && more > 0) this.slot.style.setProperty('--_more', `${more}px`);
  }

  /** Moves a pinned frame's content, as if the page had scrolled it by `distance`. */
  shift(distance: number): void {
    this.slot.style.marginTop = distance ? `${-distance}px` : '';
  }

  unpin(): void {
    if (!this.#pin) return;
    this.#pin = this.#content = undefined;
    this.slot.style.cssText = '';
    this.show();
  }

  protected adopt(...sheets: Sheet[]): void {
    if (this.#isCurrent) adopt(this.element, ...sheets);
  }

  /** A destination that changes its kind of content or its presentation gets a new shadow tree. */
  get #isCurrent(): boolean {
    return this.scroller.getRootNode() === this.element.shadowRoot;
  }
}
