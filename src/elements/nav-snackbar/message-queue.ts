import type { MessageContent, SnackbarResult } from './message.js';

/** How many messages may wait behind the one that shows. */
export const MAX_WAITING = 10;

/** The messages that have not ended yet, in the order in which they came. */
export class MessageQueue<Message extends MessageContent> {
  readonly #resolvers = new Map<Message, (result: SnackbarResult) => void>();
  readonly #onChange: () => void;

  /** @param onChange Is called when `current` may have changed. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** The message to show. One that never ends steps aside for the others, and returns after them. */
  get current(): Message | undefined {
    return this.#inTurn[0];
  }

  /** Adds a message. Beyond the limit, the one that would have shown next ends unseen. */
  add(message: Message): Promise<SnackbarResult> {
    return new Promise((resolve) => {
      this.#resolvers.set(message, resolve);
      const [, ...waiting] = this.#inTurn;
      if (waiting.length > MAX_WAITING) this.end(waiting[0]!, false);
      else this.#onChange();
    });
  }

  /** Ends a message, unless it has ended already. */
  end(message: Message, ok: boolean): void {
    const resolve = this.#resolvers.get(message);
    if (!resolve) return;
    this.#resolvers.delete(message);
    resolve({ ok });
    this.#onChange();
  }

  get #inTurn(): Message[] {
    const isEndless = ({ duration }: Message) => Number(duration === Infinity);
    return [...this.#resolvers.keys()].sort((a, b) => isEndless(a) - isEndless(b));
  }
}
