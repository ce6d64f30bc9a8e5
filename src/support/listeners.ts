import { tryOrReport } from './segue-error.js';

/** Callbacks that are called in order, where one that throws does not stop the rest. */
export class Listeners<T> {
  readonly #calls = new Set<{ listener: (value: T) => void }>();
  readonly #report: (error: unknown) => void;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  /** Returns the remover. A function that is added twice is called twice. */
  add(listener: (value: T) => void): () => void {
    const call = { listener };
    this.#calls.add(call);
    return () => void this.#calls.delete(call);
  }

  emit(value: T): void {
    for (const call of [...this.#calls]) {
      if (this.#calls.has(call)) tryOrReport(() => call.listener(value), this.#report);
    }
  }

  clear(): void {
    this.#calls.clear();
  }
}
