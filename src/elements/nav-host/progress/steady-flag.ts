export interface SteadyFlagTiming {
  /** How long the condition has to hold before the flag is raised, in milliseconds. */
  readonly delay: number;
  /** How long the flag then stays up at least. */
  readonly minimum: number;
}

/** Follows a condition, but not its brief changes, so that what shows it never flashes. */
export class SteadyFlag {
  isRaised = false;
  readonly #timing: SteadyFlagTiming;
  readonly #onChange: () => void;
  #holds = false;
  /** It runs during the delay, and then during the minimum. */
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(timing: SteadyFlagTiming, onChange: () => void) {
    this.#timing = timing;
    this.#onChange = onChange;
  }

  /** Says whether the condition holds now. */
  set(holds: boolean): void {
    this.#holds = holds;
    if (this.isRaised) {
      if (!holds && this.#timer === undefined) this.#change(false);
    } else if (holds) {
      this.#timer ??= setTimeout(() => this.#raise(), this.#timing.delay);
    } else {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    }
  }

  #raise(): void {
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.set(this.#holds);
    }, this.#timing.minimum);
    this.#change(true);
  }

  #change(isRaised: boolean): void {
    this.isRaised = isRaised;
    this.#onChange();
  }
}
