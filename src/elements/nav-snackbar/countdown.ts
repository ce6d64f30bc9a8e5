/** A longer delay overflows, and its timer fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Why a message's time stands still. */
export type Hold = 'pointer' | 'focus' | 'drag' | 'hidden-tab';

/** A timer that runs only while nothing holds it. */
export class Countdown {
  readonly #holds = new Set<Hold>();
  readonly #onEnd: () => void;
  #remaining: number;
  #startedAt = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(duration: number, onEnd: () => void) {
    this.#remaining = duration;
    this.#onEnd = onEnd;
    this.#resume();
  }

  setHold(hold: Hold, isHeld: boolean): void {
    if (isHeld) this.#holds.add(hold);
    else this.#holds.delete(hold);
    if (this.#holds.size) this.#pause();
    else this.#resume();
  }

  /** Stops it for good. */
  cancel(): void {
    this.#pause();
    this.#remaining = Infinity;
  }

  #resume(): void {
    if (this.#timer !== undefined || this.#remaining > MAX_DELAY_MS) return;
    this.#startedAt = performance.now();
    this.#timer = setTimeout(this.#onEnd, this.#remaining);
  }

  #pause(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#remaining -= performance.now() - this.#startedAt;
  }
}
