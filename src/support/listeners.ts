import { tryOrReport } from './segue-error.js';

/** A list of callbacks, called in order. One that throws is reported, and the rest still run. */
export class Listeners<T> {
  readonly #subscriptions = new Set<{ listener: (value: T) => void }>();
  readonly #report: (error: unknown) => void;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  /** Returns a function that removes the listener. A listener added twice is called twice. */
  add(listener: (value: T) => void): () => void {
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return () => {
      this.#subscriptions.delete(subscription);
    };
  }

  /** Calls the listeners. One that is added meanwhile is not called, nor one that is removed. */
  emit(value: T): void {
    for (const subscription of [...this.#subscriptions]) {
      if (this.#subscriptions.has(subscription))
        tryOrReport(() => subscription.listener(value), this.#report);
    }
  }

  clear(): void {
    this.#subscriptions.clear();
  }
}
