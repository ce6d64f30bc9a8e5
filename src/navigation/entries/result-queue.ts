import { tryOrReport } from '../../support/segue-error.js';

export interface Result {
  /** The route that sent it. */
  route: string;
  value?: unknown;
}

/** The results sent to one entry. Each waits for a receiver, and goes to exactly one. */
export class Inbox {
  readonly #waiting: Set<Result>;
  readonly #receivers = new Set<{ route: string; receive: (value: unknown) => void }>();
  readonly #report: (error: unknown) => void;

  constructor(report: (error: unknown) => void, waiting: readonly Result[] = []) {
    this.#report = report;
    this.#waiting = new Set(waiting);
  }

  get waiting(): readonly Result[] {
    return [...this.#waiting];
  }

  post(result: Result): void {
    this.#waiting.add(result);
    this.#deliver();
  }

  listen(route: string, receive: (value: unknown) => void): () => void {
    const receiver = { route, receive };
    this.#receivers.add(receiver);
    this.#deliver();
    return () => void this.#receivers.delete(receiver);
  }

  #deliver(): void {
    for (const result of this.#waiting) {
      const receiver = [...this.#receivers].findLast(({ route }) => route === result.route);
      if (!receiver) continue;
      this.#waiting.delete(result);
      tryOrReport(() => receiver.receive(result.value), this.#report);
    }
  }
}
