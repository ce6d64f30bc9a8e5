import type { Track } from '../../motion/screen-change/index.js';
import type { PageFrame } from '../layout/page-frame.js';
import { addPageStyles } from '../layout/page-styles.js';
import { createPart } from '../layout/shadow-dom.js';
import { besideFrames, insideFrame } from './placeholder-styles.js';

/** As in Material's fade through, what leaves fades out in this share of the run, and the rest after. */
const FADE_OUT_SHARE = 0.2;

/**
 * The box that shows an element's `slot="placeholder"` child in the detail pane. The child is never
 * moved, since a framework may own it, so the box is in that element's shadow root.
 */
export class Placeholder {
  readonly element: HTMLElement;
  /** The frame of the list that it lies beside, for as long as that is displayed. */
  list: PageFrame | undefined;
  readonly #parent: HTMLElement;
  readonly #stage: HTMLElement;
  readonly #slot = document.createElement('slot');
  readonly #widthObserver = new ResizeObserver(() => this.#fitWidth());

  /** @param parent The list's frame or its destination, whichever has the child. */
  constructor(parent: HTMLElement, stage: HTMLElement) {
    this.#parent = parent;
    this.#stage = stage;
    this.#slot.name = 'placeholder';
    this.element = createPart('div', 'placeholder', this.#slot);
  }

  /** Whether it lies beside a list, and no detail has taken its pane. */
  get isShown(): boolean {
    return this.list !== undefined && !this.element.inert;
  }

  /**
   * Puts it beside a list.
   *
   * @param hasDetail Whether a detail is in the pane.
   * @param widthProbe An element that is as wide as the host.
   */
  attach(list: PageFrame, hasDetail: boolean, widthProbe: Element): void {
    const root = this.#parent.shadowRoot;
    this.element.inert = hasDetail;
    if (list === this.list && this.element.parentNode === root) return;
    this.detach();
    this.list = list;
    this.element.hidden = false;
    if (this.element.parentNode !== root) root?.append(this.element);
    if (list.element !== this.#parent) return addPageStyles(this.element, besideFrames);

    list.placeholderStyles = insideFrame;
    list.show();
    this.#fitWidth();
    this.#widthObserver.observe(widthProbe);
    this.#widthObserver.observe(list.element);
  }

  detach(): void {
    const { list } = this;
    this.list = undefined;
    this.#widthObserver.disconnect();
    // WebKit still lets a script focus the content of a slot that has been removed.
    this.element.hidden = true;
    if (list?.element !== this.#parent) return;
    list.placeholderStyles = undefined;
    if (!list.isHidden) list.show();
  }

  /** Fades the content to how it now is, while the box's background stays behind the moving detail. */
  fadeTracks(duration: number): Track[] {
    const visible = { visibility: 'visible' };
    const delay = this.isShown ? duration * FADE_OUT_SHARE : 0;
    return [
      { element: this.element, duration, keyframes: [visible, visible] },
      {
        element: this.#slot,
        delay,
        easing: 'ease-out',
        duration: this.isShown ? duration - delay : duration * FADE_OUT_SHARE,
        keyframes: this.isShown
          ? [{ opacity: 0 }, { opacity: 1 }]
          : [{ opacity: 1 }, { opacity: 0 }],
      },
    ];
  }

  /** The pane's width may be a share of the host's, which CSS cannot refer to from inside the pane. */
  #fitWidth(): void {
    const widthOf = (element: Element) => parseFloat(getComputedStyle(element).width);
    this.element.style.width = `${widthOf(this.#stage) - widthOf(this.#parent)}px`;
  }
}
