import { css, ReactiveElement } from 'lit';
import { property } from 'lit/decorators/property.js';
import { hostsAround, nearestHost, type HostView } from '../../screens/hosts.js';
import { snackbarSwipe } from './lazy.js';
import { MessageDisplay, type Message } from './message-display.js';
import { readMessage, type SnackbarOptions, type SnackbarResult } from './message.js';
import { readTheme } from './theme.js';

/** All of the page's tags share this, so that two messages are never on screen together. */
const display = new MessageDisplay();

/**
 * Shows brief messages at the bottom of the app, one at a time. A message can have one action, such
 * as Undo. The tag itself is never displayed. Put it anywhere, and call `show()`.
 *
 * A message stays up when the user navigates. It sits above the tab bar and the on-screen
 * keyboard, lifts a `<fab-morph>` out of its way, and can be used above a modal sheet or dialog.
 *
 * @summary Brief messages at the bottom of the app, with an action such as Undo.
 *
 * @cssprop [--nav-snackbar-offset=0px] - Extra space below a message, to keep it clear of something of your own, such as a toolbar.
 *
 * @example
 * ```html
 * <nav-snackbar></nav-snackbar>
 * <script type="module">
 *   const snackbar = document.querySelector('nav-snackbar');
 *   const undo = await snackbar.show('Photo deleted', { action: 'Undo' });
 *   if (undo.ok) snackbar.show('Photo restored');
 * </script>
 * ```
 */
export class NavSnackbar extends ReactiveElement {
  static override styles = css`
    :host {
      display: none !important;
    }
  `;

  /** The accessible name of the close button on a message with `duration: Infinity`. Defaults to `Close`. */
  @property({ attribute: 'close-label' }) closeLabel = 'Close';

  /** The outermost host that the tag was last in. A popped screen's tag still shows messages there. */
  #enclosingHost: HostView | undefined;

  /**
   * Shows a message, after any earlier messages have ended. Up to ten messages can wait. If you add
   * another, the oldest waiting message is dropped. Resolves to `{ ok: true }` as soon as the action
   * is pressed, or to `{ ok: false }` when the message ends in any other way. Rejects with a
   * `bad-option` error if an argument is wrong.
   *
   * @param text The message. It is always shown as plain text, never as HTML.
   * @param options `action` is the label of a button. `duration` is in milliseconds, and defaults to
   *   4000, or to 10000 with an action. Aborting `signal` removes the message, even if it is waiting.
   * @example
   * const undo = await snackbar.show('Photo deleted', { action: 'Undo' });
   * if (undo.ok) restorePhoto();
   */
  async show(text: string, options: SnackbarOptions = {}): Promise<SnackbarResult> {
    const message: Message = {
      ...readMessage(text, options),
      closeLabel: this.closeLabel || 'Close',
      theme: readTheme(this),
      view: this.#findHost(),
    };
    const { signal } = options;
    if (signal?.aborted) return { ok: false };

    const withdraw = () => display.queue.end(message, false);
    signal?.addEventListener('abort', withdraw);
    const result = await display.queue.add(message);
    signal?.removeEventListener('abort', withdraw);
    return result;
  }

  /** Focuses the button of the visible message. Use it to offer a keyboard shortcut. */
  override focus(options?: FocusOptions): void {
    display.snackbar?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#enclosingHost = hostsAround(this).at(-1);
    snackbarSwipe.prefetch();
  }

  #findHost(): HostView | undefined {
    if (this.isConnected) return hostsAround(this).at(-1) ?? nearestHost(this);
    return this.#enclosingHost?.element.isConnected ? this.#enclosingHost : nearestHost(document);
  }
}
