import {
  composedAncestors,
  composedContains,
  deepActiveElement,
  tryFocus,
} from '../../support/composed-tree.js';
import { boxless } from '../layout/frame-styles.js';
import { Frame, type FrameContext } from '../layout/frame.js';
import { createPart, shadowRootOf, type Styles } from '../layout/shadow-dom.js';
import { overlay } from './overlay-styles.js';

/** The overlays of every host that are open as modals, bottom first. */
let modalFrames: OverlayFrame[] = [];

/**
 * A frame in a modal `<dialog>`, above a screen that stays visible. The frame never closes of its
 * own accord: Escape and the scrim only ask the navigator to go back, and a guard may refuse.
 */
export class OverlayFrame extends Frame {
  readonly isOverlay = true;
  override readonly scrim = createPart('div', 'scrim');
  /** Nothing in the host can be drawn above a dialog, so the dialog has a layer of its own. */
  override readonly layer = createPart('div', 'layer');
  protected readonly dialog = document.createElement('dialog');
  readonly #surface = createPart('div', 'surface', this.scroller);
  #context: FrameContext | undefined;
  #isActive = false;
  /** What had the focus at an Escape that could not be prevented, until the dialog reopens. */
  #focusAtEscape: Element | null = null;
  /** Whether the next close request comes from Escape, as opposed to Android's Back. */
  #isEscapeDown = false;

  constructor(element: HTMLElement) {
    super(element);
    const { dialog, scrim } = this;
    dialog.append(scrim, this.#surface, this.layer);
    shadowRootOf(element).replaceChildren(dialog);

    scrim.addEventListener('click', () => this.dismiss());
    dialog.addEventListener('keydown', (event) => {
      this.#isEscapeDown = event.key === 'Escape';
      // An Escape that is held down counts as one press.
      if (event.repeat && this.#isEscapeDown) event.preventDefault();
    });
    dialog.addEventListener('cancel', (event) => this.#handleCancel(event));
    dialog.addEventListener('close', () => this.#handleClose());
    dialog.addEventListener('submit', (event) => this.#handleSubmit(event));
  }

  override get surface(): HTMLElement {
    return this.#surface;
  }

  prepare(context: FrameContext): void {
    this.#context = context;
  }

  override setLabel(label: string): void {
    const heading = this.element.querySelector('h1, h2, h3');
    this.dialog.ariaLabel = label || (heading?.textContent ?? null);
  }

  protected get styles(): Styles[] {
    return [boxless, overlay];
  }

  /** The dialog is closed too, because an open modal blocks the whole page even when hidden. */
  override hide(): void {
    this.#isActive = false;
    this.#close();
    this.dialog.popover = null;
    super.hide();
  }

  override setActive(isActive: boolean): void {
    this.#isActive = isActive;
    super.setActive(isActive);
    if (!this.dialog.isConnected) return;
    if (isActive) this.#openAsModal();
    else this.#openAsPopover();
  }

  /** Asks to go back, with a result for the entry beneath if one is given. */
  protected dismiss(result?: string): void {
    this.#context?.dismiss(result);
  }

  #openAsModal(): void {
    const { dialog } = this;
    // The host may itself be in a screen that another host has covered.
    const isCovered = composedAncestors(this.element).some((node) => (node as HTMLElement).inert);
    if (isCovered || dialog.matches(':modal')) return;
    this.#close();
    dialog.popover = null;
    modalFrames.push(this);
    dialog.showModal();
    // WebKit leaves the focus outside a dialog that opens again after its host has been moved.
    if (!composedContains(dialog, deepActiveElement())) this.focus();
  }

  /** As a popover, a leaving overlay stays in the top layer while the page takes input again. */
  #openAsPopover(): void {
    const { dialog } = this;
    if (dialog.popover) return;
    this.#close();
    dialog.popover = 'manual';
    // Safari 16 has no popovers. There the dialog stays above the page by its `z-index`.
    dialog.showPopover?.();
  }

  #close(): void {
    modalFrames = modalFrames.filter((frame) => frame !== this && frame.dialog.isConnected);
    this.dialog.close();
  }

  /** On Android, Back reaches a modal dialog as a close request, and never reaches history. */
  #answerCloseRequest(): void {
    if (this.#isEscapeDown) this.dismiss();
    else this.#context?.goBack();
    this.#isEscapeDown = false;
  }

  #handleCancel(event: Event): void {
    // A file input inside the dialog fires a `cancel` of its own.
    if (event.target !== this.dialog) return;
    event.preventDefault();
    if (event.cancelable) this.#answerCloseRequest();
    else if (modalFrames.at(-1) === this) this.#focusAtEscape = deepActiveElement();
  }

  /**
   * Chrome and Firefox let a page prevent only the first of several Escapes in a row. At the next
   * they close the dialog, along with every other that was opened since the user last interacted.
   * This opens them again in their order, and then treats that Escape like any other.
   * https://github.com/mdn/content/issues/43943
   */
  #handleClose(): void {
    const focusAtEscape = this.#focusAtEscape;
    this.#focusAtEscape = null;

    const lowestClosed = modalFrames.findIndex(({ dialog }) => dialog.isConnected && !dialog.open);
    if (lowestClosed >= 0) {
      for (const frame of modalFrames.slice(lowestClosed)) {
        frame.#close();
        frame.setActive(frame.#isActive);
      }
    }
    if (focusAtEscape) {
      tryFocus(focusAtEscape);
      this.#answerCloseRequest();
    }
  }

  /** The browser does not find the `<dialog>` of a `<form method="dialog">` in a shadow root. */
  #handleSubmit({ target, submitter, defaultPrevented }: SubmitEvent): void {
    const form = target as HTMLFormElement;
    const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    if (defaultPrevented || method?.toLowerCase() !== 'dialog' || form.closest('dialog')) return;
    this.dismiss(submitter?.getAttribute('value') || undefined);
  }
}
