import { wrapError } from '../../support/segue-error.js';
import { throwBadOption } from '../bad-option.js';
import { Playback } from '../players/live.js';
import type { Track } from '../types.js';

export type Outcome = 'finished' | 'cancelled';
export type Player = 'live' | 'view-transition';
export type RunEvent = 'start' | 'end' | 'cancel' | 'pause' | 'resume';

/** A transition in progress. It fires `start`, `pause` and `resume`, then `end` or `cancel`. */
export interface Run extends EventTarget {
  /** Resolves once the first frame is set up, or the run is over. */
  readonly ready: Promise<void>;
  /** An interruption resolves it as `cancelled`. Only a failed update or effect rejects it. */
  readonly finished: Promise<Outcome>;
  readonly player: Player;
  /** The share of the run's time that has passed, from 0 to 1. */
  readonly progress: number;
  pause(): void;
  play(): void;
  /** Goes to a share of the run's time. A paused run stays paused. */
  seek(progress: number): void;
  /** Turns round and plays. It finishes at progress 0, and does not undo the update. */
  reverse(): void;
  /** Jumps to the end that it is heading for. */
  finish(): void;
  /** Stops, and shows the page as the update left it. */
  cancel(): void;
  addEventListener(
    type: RunEvent,
    listener: EventListenerOrEventListenerObject | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
}

export const updateFailed = (cause: unknown): Error =>
  wrapError('update-failed', 'The update failed', cause, 'Nothing was animated.');

/** A run, as the engine sees it. It takes commands before it has anything to play. */
export class MotionRun extends EventTarget implements Run {
  readonly ready: Promise<void>;
  readonly finished: Promise<Outcome>;
  player: Player = 'live';
  playback: Playback | undefined;
  /** Aborts when the run is over, before anyone is told. */
  readonly over: AbortSignal;
  readonly #life = new AbortController();
  #beReady!: () => void;
  #resolve!: (outcome: Outcome | Promise<never>) => void;
  #progress = 0;
  #rate = 1;
  #paused = false;

  constructor(signal?: AbortSignal) {
    super();
    this.over = this.#life.signal;
    this.ready = new Promise((resolve) => (this.#beReady = resolve));
    this.finished = new Promise((resolve) => (this.#resolve = resolve));
    if (signal?.aborted) this.cancel();
    signal?.addEventListener('abort', () => this.cancel(), { signal: this.over });
  }

  get progress(): number {
    const { playback } = this;
    return playback ? playback.time / playback.duration : this.#progress;
  }

  /** Starts to play. With nothing to play, or nobody to see it, the run finishes at once. */
  start(playback?: Playback): void {
    if (this.over.aborted) return playback?.stop();
    this.#fire('start');
    this.#beReady();
    if (!playback?.duration || document.hidden) {
      playback?.stop();
      return this.finish();
    }
    const clock = playback.clock!;
    const options = { signal: this.over };
    const arrive = () => {
      // The event comes a frame late, and the run may have been sent elsewhere by then.
      if (clock.playState !== 'finished') return;
      const waits = this.#rate > 0 && playback.tracks.some((track) => track.waits);
      if (waits) this.pause();
      else this.finish();
    };
    clock.addEventListener('finish', arrive, options);
    clock.addEventListener('cancel', () => this.cancel(), options);
    // A hidden tab gets no frames, and so no `finish` event.
    document.addEventListener('visibilitychange', () => this.#paused || this.finish(), options);
    this.playback = playback;
    if (this.#paused || this.#progress || this.#rate < 0) this.seek(this.#progress);
  }

  pause(): void {
    this.#setPaused(true);
  }

  play(): void {
    this.#setPaused(false);
  }

  seek(progress: number): void {
    if (Number.isNaN(Number(progress)))
      throwBadOption('progress', progress, 'a number from 0 to 1');
    if (this.over.aborted) return;
    this.#progress = Math.min(Math.max(progress, 0), 1);
    this.playback?.set(this.#progress * this.playback.duration, this.#paused ? 0 : this.#rate);
    if (this.playback && document.hidden && !this.#paused) this.finish();
  }

  reverse(): void {
    this.#rate *= -1;
    if (this.#paused) this.play();
    else this.seek(this.progress);
  }

  finish(): void {
    this.end('finished');
  }

  cancel(): void {
    this.end('cancelled');
  }

  fail(error: Error): void {
    // An error is reported even when the run was cancelled first.
    if (this.over.aborted) return reportError(error);
    this.#resolve(Promise.reject(error));
    this.cancel();
  }

  end(outcome: Outcome, isTakenOver?: boolean): void {
    if (this.over.aborted) return;
    const { playback } = this;
    const isFinished = outcome === 'finished';
    this.#progress = isFinished ? Number(this.#rate > 0) : this.progress;
    this.playback = undefined;
    this.#life.abort();
    this.#beReady();
    this.#fire(isFinished ? 'end' : 'cancel');
    this.#resolve(outcome);
    playback?.stop(isTakenOver);
  }

  #setPaused(paused: boolean): void {
    if (paused === this.#paused || this.over.aborted) return;
    this.#paused = paused;
    this.#fire(paused ? 'pause' : 'resume');
    this.seek(this.progress);
  }

  /** Events wait for a microtask, so that whoever has just been handed the run can listen. */
  #fire(type: RunEvent): void {
    queueMicrotask(() => this.dispatchEvent(new Event(type)));
  }
}

/** Plays plain tracks as a run. */
export function playTracks(tracks: Track[], signal?: AbortSignal): Run {
  const run = new MotionRun(signal);
  run.start(new Playback(tracks));
  return run;
}
