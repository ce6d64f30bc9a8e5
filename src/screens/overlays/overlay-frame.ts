import {
  composedAncestors,
  composedContains,
  deepActiveElement,
  tryFocus,
} from '../../support/composed-tree.js';
import * as styles from '../layout/frame-styles.js';
import { Frame, part, shadowOf } from '../layout/frame.js';

/** The frames that are modal, bottom first. */
let modals: OverlayFrame[] = [];

/** A frame on a modal `<dialog>`, above the screen that stays visible beneath it. */
export class OverlayFrame extends Frame {
  readonly scrim = part('div', 'scrim');
  /** Where shared elements fly, since nothing in the host can be drawn above a dialog. */
  readonly layer = part('div', 'layer');
  readonly dialog = document.createElement('dialog');
  /** Asks to go back, with a result if one is given. */
  dismiss: (result?: string) => void = () => {};
  readonly #surface: HTMLElement;
  #isActive = false;
  /** What had the focus at an Escape that the browser acted on, and that is yet to be passed on. */
  #escapedFrom: Element | null | undefined;

  constructor(element: HTMLElement) {
    super(element);
    const { dialog, scrim } = this;
    this.#surface = part('div', 'surface', this.scroller);
    dialog.append(scrim, this.#surface, this.layer);
    shadowOf(element).replaceChildren(dialog);

    scrim.addEventListener('click', () => this.dismiss());
    scrim.addEventListener('wheel', (event) => event.preventDefault(), { passive: false });
    // A key that is held down asks once.
    dialog.addEventListener('keydown', (event) => {
      if (event.repeat && event.key === 'Escape') event.preventDefault();
    });
    dialog.addEventListener('cancel', (event) => {
      // A file input inside the dialog fires a `cancel` of its own.
      if (event.target !== dialog) return;
      event.preventDefault();
      if (event.cancelable) this.dismiss();
      else if (modals.at(-1) === this) this.#escapedFrom = deepActiveElement();
    });
    // The browser would look for a <dialog> around such a form, and not see into the shadow root.
    dialog.addEventListener('submit', ({ target, submitter, defaultPrevented }) => {
      const method =
        submitter?.getAttribute('formmethod') ?? (target as Element).getAttribute('method');
      const isOurs = method?.toLowerCase() === 'dialog' && !(target as Element).closest('dialog');
      if (isOurs && !defaultPrevented) this.dismiss(submitter?.getAttribute('value') || undefined);
    });
    dialog.addEventListener('close', () => this.#reopen());
  }

  override get surface(): HTMLElement {
    return this.#surface;
  }

  override show(): void {
    this.adopt(styles.boxless, styles.overlay);
  }

  override hide(): void {
    this.#isActive = false;
    this.#close();
    this.dialog.popover = null;
    super.hide();
  }

  override setActive(isActive: boolean): void {
    const { dialog } = this;
    this.#isActive = isActive;
    super.setActive(isActive);
    // The host may itself be in a screen that another host has covered.
    const isCovered = composedAncestors(this.element).some((node) => (node as HTMLElement).inert);
    const isThere = isActive ? isCovered || dialog.matches(':modal') : dialog.popover !== null;
    if (isThere || !dialog.isConnected) return;
    // On its way out it stays in the top layer as a popover, and the page takes input again.
    this.#close();
    dialog.popover = isActive ? null : 'manual';
    if (!isActive) return dialog.showPopover();
    modals.push(this);
    dialog.showModal();
    // WebKit leaves the focus outside a dialog that opens again after its host has been moved.
    if (!composedContains(dialog, deepActiveElement())) this.focus();
  }

  #close(): void {
    modals = modals.filter((frame) => frame !== this && frame.dialog.isConnected);
    this.dialog.close();
  }

  /**
   * The browser lets a page refuse only the first of several Escapes. At the next it closes the
   * dialog, and with it all that were opened since the last press. They go back in their order.
   */
  #reopen(): void {
    const focused = this.#escapedFrom;
    this.#escapedFrom = null;
    const lowest = modals.findIndex(({ dialog }) => dialog.isConnected && !dialog.open);
    for (const frame of lowest < 0 ? [] : modals.slice(lowest)) {
      frame.#close();
      frame.setActive(frame.#isActive);
    }
    if (!focused) return;
    tryFocus(focused);
    this.dismiss();
  }
}
