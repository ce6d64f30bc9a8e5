import { MAX_PRELOADS, MAX_RUNNING_PRELOADS, PRELOAD_LIFETIME_MS } from '../limits.js';

/** Work that has been started ahead of a navigation. */
export interface Started {
  readonly promise: Promise<unknown>;
}

/** What a navigation takes over. From then on, only its taker aborts it. */
export interface Taken<T> {
  readonly work: T;
  readonly controller: AbortController;
}

interface Preload<T> {
  readonly key: string;
  readonly controller: AbortController;
  readonly start: (signal: AbortSignal) => T | undefined;
  /** A timer is late after the device has slept, so the clock is asked too. */
  readonly expiresAt: number;
  readonly timer: ReturnType<typeof setTimeout>;
  /** Resolves when the work has ended, or has been dropped. */
  readonly ended: Promise<void>;
  readonly end: () => void;
  state: 'waiting' | 'running' | 'done';
  work?: T;
}

/**
 * Holds a few preloads for a short while, and runs only some at a time. The newest is the likeliest
 * to be wanted, so it starts first and is evicted last.
 */
export class PreloadStore<T extends Started> {
  /** Oldest first. */
  readonly #preloads = new Map<string, Preload<T>>();

  /**
   * Adds a preload, unless there is one with this key. It resolves when that has ended in any way.
   *
   * @param start Is called when there is room. It returns `undefined` if the work is no longer needed.
   */
  add(key: string, start: Preload<T>['start']): Promise<void> {
    const preload = this.#find(key) ?? this.#create(key, start);
    this.#preloads.delete(key);
    this.#preloads.set(key, preload);
    const [oldest] = this.#preloads.values();
    if (oldest && this.#preloads.size > MAX_PRELOADS) this.#drop(oldest);
    this.#startNext();
    return preload.ended;
  }

  /** Hands a preload over, once. One that has not started yet is dropped instead. */
  take(key: string): Taken<T> | undefined {
    const preload = this.#find(key);
    if (!preload) return undefined;
    const { work, controller } = preload;
    if (work) this.#remove(preload);
    else this.#drop(preload);
    this.#startNext();
    return work && { work, controller };
  }

  clear(): void {
    for (const preload of [...this.#preloads.values()]) this.#drop(preload);
  }

  #create(key: string, start: Preload<T>['start']): Preload<T> {
    let end = () => {};
    const ended = new Promise<void>((resolve) => (end = resolve));
    const timer = setTimeout(() => this.#giveUp(preload), PRELOAD_LIFETIME_MS);
    const preload: Preload<T> = {
      key,
      controller: new AbortController(),
      start,
      expiresAt: Date.now() + PRELOAD_LIFETIME_MS,
      timer,
      ended,
      end,
      state: 'waiting',
    };
    return preload;
  }

  #find(key: string): Preload<T> | undefined {
    const preload = this.#preloads.get(key);
    if (!preload || Date.now() < preload.expiresAt) return preload;
    this.#drop(preload);
    return undefined;
  }

  #startNext(): void {
    const preloads = [...this.#preloads.values()];
    const running = preloads.filter(({ state }) => state === 'running');
    const next = preloads.findLast(({ state }) => state === 'waiting');
    if (!next || running.length >= MAX_RUNNING_PRELOADS) return;

    next.state = 'running';
    const work = next.start(next.controller.signal);
    if (!work) return this.#giveUp(next);
    next.work = work;
    work.promise.then(
      () => this.#finish(next),
      () => this.#giveUp(next),
    );
    this.#startNext();
  }

  #finish(preload: Preload<T>): void {
    preload.state = 'done';
    // In Node, a result that nobody takes must not keep the process alive.
    (preload.timer as { unref?(): void }).unref?.();
    preload.end();
    this.#startNext();
  }

  /** Ends a preload that has failed or expired, and gives its turn to the next. */
  #giveUp(preload: Preload<T>): void {
    if (this.#preloads.get(preload.key) === preload) this.#drop(preload);
    else preload.end();
    this.#startNext();
  }

  #drop(preload: Preload<T>): void {
    this.#remove(preload);
    preload.controller.abort();
    preload.end();
  }

  #remove({ key, timer }: Preload<T>): void {
    clearTimeout(timer);
    this.#preloads.delete(key);
  }
}
