import type { DestinationSource } from '../content/destination-source.js';
import { closeModalsIn } from '../focus/close-modals.js';
import * as styles from './frame-styles.js';
import { adoptStyles, createPart, shadowRootOf, type Styles } from './shadow-dom.js';

/** What a frame is told about the entry that it is about to show. */
export interface FrameContext {
  readonly source: DestinationSource;
  /**
   * Asks the navigator to leave the entry, with a result for the one beneath. Guards may refuse.
   */
  readonly dismiss: (result?: string) => void;
  readonly report: (error: unknown) => void;
}

/**
 * The box around an entry's content. A frame gives its element a shadow tree and keeps its state
 * there, so that the light DOM stays as the app or the server wrote it. A new frame is hidden.
 */
export abstract class Frame {
  /** The light-DOM element that holds the content. */
  readonly element: HTMLElement;
  /** The box around the content, which scrolls it if `scrollsItself` is true. */
  readonly scroller: HTMLElement;
  /** Whether the frame scrolls its own content. If not, the page or a box around the host does. */
  scrollsItself = true;
  /** Whether the frame is a modal in the browser's top layer, and takes no part in the layout. */
  abstract readonly isOverlay: boolean;
  /** The shade behind the frame, which fades while the frame comes or goes. */
  readonly scrim?: HTMLElement;
  /** Where shared elements fly to and from this frame, if the host's own layer is beneath it. */
  readonly layer?: HTMLElement;
  /** The slot inside the scroller. It has a box only while the frame is pinned as a window. */
  readonly slot = document.createElement('slot');

  constructor(element: HTMLElement) {
    this.element = element;
    this.scroller = createPart('div', 'scroller', this.slot);
    this.scroller.addEventListener('blur', () => {
      // The window losing focus also causes a blur, but then the focus will come back here.
      if (document.hasFocus()) this.scroller.removeAttribute('tabindex');
    });
    shadowRootOf(element).replaceChildren(this.scroller);
    adoptStyles(element, [styles.hidden]);
  }

  /** The element that a transition moves. */
  get surface(): HTMLElement {
    return this.element;
  }

  /** Gets ready to show an entry. It is called each time that the entry comes on screen. */
  abstract prepare(context: FrameContext): void;

  /** Takes the entry's label, if the frame needs an accessible name. */
  setLabel?(label: string): void;

  abstract show(): void;

  hide(): void {
    this.setStyles([styles.hidden]);
  }

  /**
   * Says whether the frame takes input and is read out. One that is leaving or covered does not.
   */
  setActive(isActive: boolean): void {
    const wasActive = !this.element.inert;
    if (this.#isReplaced || isActive === wasActive) return;
    if (!isActive) closeModalsIn(this.element);
    this.element.inert = !isActive;
  }

  /** Focuses the frame itself, so that Tab and the arrow keys start from the top of the screen. */
  focus(): void {
    this.scroller.tabIndex = -1;
    this.scroller.focus({ preventScroll: true });
  }

  protected setStyles(sheets: readonly Styles[]): void {
    if (!this.#isReplaced) adoptStyles(this.element, sheets);
  }

  /**
   * Whether the element has been given another shadow tree, which this frame must leave alone.
   * That happens when a destination changes its kind of content or its presentation.
   */
  get #isReplaced(): boolean {
    return this.scroller.getRootNode() !== this.element.shadowRoot;
  }
}
