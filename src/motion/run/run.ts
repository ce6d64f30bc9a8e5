// Every page with a host downloads this file before its first screen, so it imports little.
import { throwBadOption } from '../bad-option.js';
import type { Playback } from './playback.js';

/** How a run ended. A run that another one interrupts is `cancelled`. */
export type RunResult = 'finished' | 'cancelled';

/** What draws a run: the real elements (`live`), or the browser's snapshots of them. */
export type Player = 'live' | 'view-transition';

/** The events that a run fires. */
export type RunEvent = 'start' | 'end' | 'cancel' | 'pause' | 'resume';

/**
 * Controls a transition that is in progress. Its methods can be called at any time, even before
 * `ready`, and do nothing once the run is over.
 *
 * It fires `start`, then any number of `pause` and `resume` events, and lastly `end` or `cancel`.
 * However it ends, it leaves no style, attribute or element behind.
 *
 * @example
 * const run = transition(list, () => item.remove());
 * run.pause();
 * slider.addEventListener('input', () => run.seek(slider.valueAsNumber / 100));
 * slider.addEventListener('change', () => run.play());
 * if ((await run.finished) === 'finished') showUndo();
 */
export interface Run extends EventTarget {
  /** Resolves once the first frame is set up, or the run is over. Await it before measuring. */
  readonly ready: Promise<void>;
  /**
   * Resolves to `finished`, or to `cancelled` if the run is cancelled or interrupted. It rejects
   * only with an `update-failed` or `effect-failed` error, whose `cause` is what was thrown.
   */
  readonly finished: Promise<RunResult>;
  /** What draws the run. It changes to `live` if the browser refuses a View Transition. */
  readonly player: Player;
  /** The fraction of the run's duration that has passed, from 0 to 1. It is not eased. */
  readonly progress: number;
  /** Holds the run at its current progress. */
  pause(): void;
  /** Resumes a paused run, in the direction that it was going. */
  play(): void;
  /**
   * Jumps to a point in the run. A paused run stays paused, and a playing one plays on from there.
   *
   * @param progress A fraction of the run's duration. It is clamped to the range from 0 to 1.
   * @throws A `bad-option` error if `progress` is not a number.
   */
  seek(progress: number): void;
  /**
   * Changes direction and plays. A reversed run finishes at progress 0. This does not undo the
   * update, so the page then shows its new state.
   */
  reverse(): void;
  /** Ends the run now, as `finished`, and shows the page as the update left it. */
  finish(): void;
  /** Ends the run now, as `cancelled`, and shows the page as the update left it. */
  cancel(): void;
  /** Listens for one of the run's events. Each is dispatched in a microtask. */
  addEventListener(
    type: RunEvent,
    listener: EventListenerOrEventListenerObject | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
}

/**
 * The engine's side of a `Run`. It is handed to the app before there is anything to play, so it
 * remembers the commands that it is given, and applies them when `start()` is called.
 */
export class MotionRun extends EventTarget implements Run {
  readonly ready: Promise<void>;
  readonly finished: Promise<RunResult>;
  player: Player = 'live';
  /** The animations, from when the run starts until it is over. */
  playback: Playback | undefined;
  /** Aborts as soon as the run is over, before its events fire and its promises settle. */
  readonly endSignal: AbortSignal;

  readonly #endController = new AbortController();
  #resolveReady!: () => void;
  #resolveFinished!: (outcome: RunResult | Promise<never>) => void;
  /** The progress before the run starts and after it ends. In between, the playback has it. */
  #progress = 0;
  #isReversed = false;
  #isPaused = false;

  /** @param cancelSignal Cancels the run when it aborts. */
  constructor(cancelSignal?: AbortSignal) {
    super();
    this.endSignal = this.#endController.signal;
    this.ready = new Promise((resolve) => {
      this.#resolveReady = resolve;
    });
    this.finished = new Promise((resolve) => {
      this.#resolveFinished = resolve;
    });
    if (cancelSignal?.aborted) this.cancel();
    cancelSignal?.addEventListener('abort', () => this.cancel(), { signal: this.endSignal });
  }

  get progress(): number {
    const { playback } = this;
    return playback ? playback.time / playback.duration : this.#progress;
  }

  /** It is 0 while the run is paused, and -1 while it plays backwards. */
  get playbackRate(): number {
    if (this.#isPaused) return 0;
    return this.#isReversed ? -1 : 1;
  }

  /**
   * Starts to play. If there is nothing to play, or the tab is hidden, the run finishes at once. It
   * may be called again, with a playback that takes the place of one that has been stopped.
   */
  start(playback?: Playback): void {
    if (this.endSignal.aborted) {
      playback?.stop();
      return;
    }
    if (!this.playback) this.#dispatch('start');
    this.#resolveReady();
    if (!playback?.duration || document.hidden) {
      playback?.stop();
      this.finish();
      return;
    }

    playback.watchForEnd(this);
    this.playback = playback;
    const hasEarlierCommands = this.#isPaused || this.#isReversed || this.#progress > 0;
    if (hasEarlierCommands) this.seek(this.#progress);
  }

  pause(): void {
    this.#setPaused(true);
  }

  play(): void {
    this.#setPaused(false);
  }

  seek(progress: number): void {
    if (Number.isNaN(Number(progress))) {
      throwBadOption('progress', progress, 'a number from 0 to 1');
    }
    if (this.endSignal.aborted) return;
    this.#progress = Math.min(Math.max(progress, 0), 1);
    const { playback } = this;
    playback?.set(this.#progress * playback.duration, this.playbackRate);
    // A hidden tab gets no frames, so a run that resumes in one would never end.
    if (playback && document.hidden && !this.#isPaused) this.finish();
  }

  reverse(): void {
    this.#isReversed = !this.#isReversed;
    if (this.#isPaused) this.play();
    else this.seek(this.progress);
  }

  finish(): void {
    this.end('finished');
  }

  cancel(): void {
    this.end('cancelled');
  }

  /** Cancels the run, and rejects `finished`. If the run is already over, it reports the error. */
  fail(error: Error): void {
    if (this.endSignal.aborted) {
      reportError(error);
      return;
    }
    this.#resolveFinished(Promise.reject(error));
    this.cancel();
  }

  /**
   * Ends the run, unless it is already over.
   *
   * @param isInterrupted Whether another run continues from where this one is.
   */
  end(outcome: RunResult, isInterrupted?: boolean): void {
    if (this.endSignal.aborted) return;
    const { playback } = this;
    const isFinished = outcome === 'finished';
    if (isFinished) this.#progress = this.#isReversed ? 0 : 1;
    else this.#progress = this.progress;
    this.playback = undefined;
    this.#endController.abort();
    this.#resolveReady();
    this.#dispatch(isFinished ? 'end' : 'cancel');
    this.#resolveFinished(outcome);
    playback?.stop(isInterrupted);
  }

  #setPaused(isPaused: boolean): void {
    if (isPaused === this.#isPaused || this.endSignal.aborted) return;
    this.#isPaused = isPaused;
    this.#dispatch(isPaused ? 'pause' : 'resume');
    this.seek(this.progress);
  }

  /** Events wait for a microtask, so that code that has just been handed the run can listen. */
  #dispatch(type: RunEvent): void {
    queueMicrotask(() => this.dispatchEvent(new Event(type)));
  }
}
