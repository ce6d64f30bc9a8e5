import { tryOrReport } from '../../support/segue-error.js';
import type { PendingResult } from '../stack/saved-state.js';

/**
 * The results that other screens have sent to one entry with `back({ result })`. Each waits until
 * there is a callback for the route that sent it, and then goes to the latest such callback only.
 */
export class ResultQueue {
  readonly #pending: Set<PendingResult>;
  readonly #receivers = new Set<{ route: string; callback: (value: unknown) => void }>();
  readonly #report: (error: unknown) => void;

  constructor(report: (error: unknown) => void, pending: readonly PendingResult[] = []) {
    this.#report = report;
    this.#pending = new Set(pending);
  }

  get pending(): readonly PendingResult[] {
    return [...this.#pending];
  }

  /** Whether a callback is listening for the results of `route`. */
  hasReceiver(route: string): boolean {
    return [...this.#receivers].some((receiver) => receiver.route === route);
  }

  add(result: PendingResult): void {
    this.#pending.add(result);
    this.#deliver();
  }

  /** Returns a function that removes the callback. */
  listen(route: string, callback: (value: unknown) => void): () => void {
    const receiver = { route, callback };
    this.#receivers.add(receiver);
    this.#deliver();
    return () => {
      this.#receivers.delete(receiver);
    };
  }

  #deliver(): void {
    for (const result of this.#pending) {
      const receiver = [...this.#receivers].findLast(({ route }) => route === result.route);
      if (!receiver) continue;
      this.#pending.delete(result);
      tryOrReport(() => receiver.callback(result.value), this.#report);
    }
  }
}
