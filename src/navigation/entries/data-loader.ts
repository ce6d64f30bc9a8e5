import { isThenable } from '../../support/is-thenable.js';
import { wrapError, type SegueError } from '../../support/segue-error.js';
import { isSameJson } from '../json.js';
import { RELOAD_TIMEOUT_MS } from '../limits.js';
import type { Args } from '../routes/route-codec.js';

/** What a loader needs from its entry. */
interface LoadTarget {
  readonly url: string;
  readonly args: Args;
  readonly isRemoved: boolean;
  receive(data: unknown): void;
  fail(error: SegueError): void;
}

/** Runs an entry's `load`. When runs overlap the latest wins, and all who wait are waiting for it. */
export class DataLoader {
  /** Resolves when the latest run has ended. It is `undefined` when none is in progress. */
  loading: Promise<void> | undefined;

  readonly #entry: LoadTarget;
  #latestRun: { readonly args: Args } | undefined;
  /** The arguments for which the entry's data was loaded. */
  #dataArgs: Args | undefined;
  #resolveLoading: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(entry: LoadTarget) {
    this.#entry = entry;
  }

  /** Whether the latest run was started for the entry's current arguments. */
  get hasRun(): boolean {
    return isSameJson(this.#latestRun?.args, this.#entry.args);
  }

  /** Whether a run is in progress, and the entry has no data for its arguments to show meanwhile. */
  get isAwaitingData(): boolean {
    return !!this.loading && !isSameJson(this.#dataArgs, this.#entry.args);
  }

  /** @param hasDeadline Whether a run that takes too long fails. Data that comes later is still used. */
  run(load: () => unknown, hasDeadline = false): void {
    const entry = this.#entry;
    const { args, url } = entry;
    const run = { args };
    this.#latestRun = run;
    clearTimeout(this.#timer);

    /** Ends this run, and returns whether its outcome is still wanted. */
    const end = () => {
      if (this.#latestRun !== run) return false;
      this.stopWaiting();
      return !entry.isRemoved;
    };
    const handleData = (data: unknown) => {
      if (!end()) return;
      this.#dataArgs = args;
      entry.receive(data);
    };
    const handleError = (cause: unknown) => {
      const hint = 'Show entry.error on the screen.';
      if (end()) entry.fail(wrapError('load-failed', `Loading "${url}" failed`, cause, hint));
    };

    try {
      const result = load();
      if (!isThenable(result)) return handleData(result);
      Promise.resolve(result).then(handleData, handleError);
    } catch (error) {
      return handleError(error);
    }
    // `load` itself may have started a later run, by changing the arguments.
    if (this.#latestRun !== run) return;
    this.loading ??= new Promise((resolve) => {
      this.#resolveLoading = resolve;
    });
    if (hasDeadline) {
      const message = `There was no answer in ${RELOAD_TIMEOUT_MS / 1000} seconds`;
      const giveUp = () => handleError(new DOMException(message, 'TimeoutError'));
      this.#timer = setTimeout(giveUp, RELOAD_TIMEOUT_MS);
    }
  }

  /** Resolves `loading`. */
  stopWaiting(): void {
    clearTimeout(this.#timer);
    this.#resolveLoading?.();
    this.loading = undefined;
  }
}
