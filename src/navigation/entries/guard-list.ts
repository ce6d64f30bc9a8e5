import { SegueError } from '../../support/segue-error.js';
import type { Guard } from '../types/index.js';

/** Guards, in the order that they were added. A function that is added twice is asked twice. */
export class GuardList {
  readonly #registrations = new Set<{ guard: Guard }>();

  /** Returns a function that removes the guard. */
  add(guard: Guard): () => void {
    if (typeof guard !== 'function') {
      throw new SegueError(
        'bad-guard',
        'A guard must be a function, such as () => confirm("Leave?").',
      );
    }
    const registration = { guard };
    this.#registrations.add(registration);
    return () => {
      this.#registrations.delete(registration);
    };
  }

  values(): Guard[] {
    return [...this.#registrations].map(({ guard }) => guard);
  }

  clear(): void {
    this.#registrations.clear();
  }
}
