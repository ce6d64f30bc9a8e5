import type { DestinationSource } from '../content/destination-source.js';
import { closeModalsIn, exitFullscreenIn } from '../focus/close-modals.js';
import { covered } from './frame-styles.js';
import { adoptStyles, createPart, shadowRootOf, type Styles } from './shadow-dom.js';

/** What a frame is told about the entry that it is about to show. */
export interface FrameContext {
  readonly source: DestinationSource;
  /**
   * Asks the navigator to leave the entry, with a result for the one beneath. Guards may refuse.
   */
  readonly dismiss: (result?: string) => void;
  /** Does what Back does: undoes the entry's latest step or, if it has none, dismisses it. */
  readonly goBack: () => void;
  readonly report: (error: unknown) => void;
}

/**
 * The box around an entry's content. A frame gives its element a shadow tree and keeps its state
 * there, so that the light DOM stays as the app or the server wrote it.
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
  /** The scrim, if that is the background of a frame which fills the window and paints none. */
  declare readonly backdrop?: HTMLElement;
  /** Where shared elements fly to and from this frame, if the host's own layer is beneath it. */
  readonly layer?: HTMLElement;
  /** The slot inside the scroller. It holds the content in place while the frame is a window. */
  readonly slot = document.createElement('slot');
  /** Whether the frame is out of sight. Only `show()` and `hide()` change it. */
  isHidden = true;

  constructor(element: HTMLElement) {
    this.element = element;
    this.scroller = createPart('div', 'scroller', this.slot);
    this.scroller.addEventListener('blur', () => {
      // The window losing focus also causes a blur, but then the focus will come back here.
      if (document.hasFocus()) this.scroller.removeAttribute('tabindex');
    });
    shadowRootOf(element).replaceChildren(this.scroller);
  }

  /** The element that a transition moves. */
  get surface(): HTMLElement {
    return this.element;
  }

  /** Gets ready to show an entry. It is called each time that the entry comes on screen. */
  abstract prepare(context: FrameContext): void;

  /** Takes the entry's label, if the frame needs an accessible name. */
  setLabel?(label: string): void;

  show(): void {
    this.#setHidden(false);
  }

  /** Takes the frame out of sight. Its content keeps its layout. */
  hide(): void {
    if (!this.isHidden) exitFullscreenIn(this.element);
    this.#setHidden(true);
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

  /** The style sheets that lay the frame out in its present state. */
  protected abstract get styles(): Styles[];

  #setHidden(isHidden: boolean): void {
    if (this.#isReplaced) return;
    const isChanged = isHidden !== this.isHidden;
    this.isHidden = isHidden;
    adoptStyles(this.element, isHidden ? [covered, ...this.styles] : this.styles);
    if (isChanged) finishCssTransitions(this.element);
  }

  /**
   * Whether the element has been given another shadow tree, which this frame must leave alone.
   * That happens when a destination changes its kind of content or its presentation.
   */
  get #isReplaced(): boolean {
    return this.scroller.getRootNode() !== this.element.shadowRoot;
  }
}

/**
 * Ends the transitions that have just begun. Content with `transition: all` would otherwise change
 * its visibility late, and could not take the focus when its screen returns.
 */
function finishCssTransitions(root: Element): void {
  const transitions = root
    .getAnimations({ subtree: true })
    .filter((animation) => animation instanceof CSSTransition && animation.pending);
  for (const transition of transitions) transition.finish();
  // An element inherits the change only now, and may start a transition of its own.
  if (transitions.length) finishCssTransitions(root);
}
