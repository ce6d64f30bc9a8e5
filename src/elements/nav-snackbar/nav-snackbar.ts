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
 * Shows brief messages at the bottom of the app, one at a time, each with one action at most. The
 * tag itself is never displayed. Put it anywhere, and call `show()`.
 *
 * A message outlives the screen that showed it. It sits above the tab bar and the on-screen
 * keyboard, lifts a `<fab-morph>` out of its way, and can be used above a modal sheet or dialog.
 *
 * @summary Brief messages at the bottom of the app, with an action such as Undo.
 *
 * @cssprop [--nav-snackbar-offset=0px] - Raises the messages, to clear something of your own such as a toolbar.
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

  /** The name of the close button that a message without a time limit has. Defaults to `Close`. */
  @property({ attribute: 'close-label' }) closeLabel = 'Close';

  /** The outermost host that the tag was last in. A popped screen's tag still shows messages there. */
  #enclosingHost: HostView | undefined;

  /**
   * Shows a message once those before it have ended. Ten can wait. With one more, the one that would
   * have been next ends unseen.
   *
   * @param text What to say. It is always shown as text, never as HTML.
   * @returns `{ ok: true }` as soon as the action is pressed, or `{ ok: false }` when the message
   *   ends in any other way. It rejects with a `bad-option` error if an argument is wrong.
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

  /** Moves the focus to the button of the message that is showing, as for a keyboard shortcut. */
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
