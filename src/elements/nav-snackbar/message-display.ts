import type { HostView } from '../../screens/hosts.js';
import { Layer } from './layer.js';
import { MessageQueue } from './message-queue.js';
import type { MessageContent } from './message.js';
import { Snackbar } from './snackbar.js';
import type { Theme } from './theme.js';

/** A message, with all that it needs of its tag, which may be gone by the time that it shows. */
export interface Message extends MessageContent {
  readonly closeLabel: string;
  readonly theme: Theme;
  /** The host at whose bottom it shows. */
  readonly view: HostView | undefined;
}

/** Shows the messages of a queue, one at a time. Each has left before the next one comes. */
export class MessageDisplay {
  readonly queue = new MessageQueue<Message>(() => this.#update());
  #layer: Layer | undefined;
  #shown: { readonly message: Message; readonly snackbar: Snackbar } | undefined;
  #isLeaving = false;

  /** The message that is on screen and takes input. */
  get snackbar(): Snackbar | undefined {
    return this.#shown?.snackbar;
  }

  #update(): void {
    const message = this.queue.current;
    if (this.#isLeaving || (message && message === this.#shown?.message)) return;
    if (this.#shown) {
      void this.#hide(this.#shown.snackbar);
    } else if (message) {
      this.#show(message);
    } else {
      this.#layer?.close();
      this.#layer = undefined;
    }
  }

  #show(message: Message): void {
    const { text, action, closeLabel, theme, view } = message;
    const snackbar = new Snackbar(message, closeLabel, (ok) => this.queue.end(message, ok));
    this.#shown = { message, snackbar };
    this.#layer ??= new Layer(() => this.snackbar?.handleMove());
    this.#layer.show(snackbar.element, action ? `${text}\n${action}` : text, theme, view);
    snackbar.enter();
  }

  async #hide(snackbar: Snackbar): Promise<void> {
    this.#shown = undefined;
    this.#isLeaving = true;
    await snackbar.leave();
    this.#isLeaving = false;
    this.#update();
  }
}
