import { isThenable } from '../../support/is-thenable.js';
import { SegueError } from '../../support/segue-error.js';
import { MAX_CHAINED_COMMANDS, MAX_REDIRECTS } from '../limits.js';
import { isBackPress, type Command } from './commands.js';

/**
 * Work that calls the app's guards. It yields each call for the queue to make, and is resumed with
 * the guard's answer: synchronously, unless that answer is a promise.
 *
 * An async function would not do, because a command with synchronous guards must commit before it
 * returns, and a superseded one must be stopped from outside.
 */
export type GuardedWork<Result> = Generator<() => unknown, Result, unknown>;

/** What the queue needs from its navigator. */
interface CommandRunner {
  /** Carries out a command, and returns whether the stack changed. */
  run(command: Command, signal: AbortSignal): GuardedWork<boolean>;
  /** Called when nothing more can run for now: the queue is empty, or a guard is pending. */
  onPause(): void;
}

/** A command in the queue. */
interface Job {
  command: Command;
  /** The command's work. It does not begin until it is first resumed. */
  work: GuardedWork<boolean>;
  controller: AbortController;
  /** A token that is shared by the commands from one synchronous run of script. */
  turn: object;
  /** Whether the navigator issued the command itself. While it waits, nothing supersedes it. */
  isInternal?: boolean;
  /** How many commands in a row were superseded by their own guards on the way to this one. */
  redirectCount: number;
  done: Promise<boolean>;
  resolve(hasChanged: boolean): void;
  reject(error: unknown): void;
}

/** Resumes a job's work, with a guard's answer or with its error. */
type Resume = () => IteratorResult<() => unknown, boolean>;

const loopError = (culprits: string, count: number) =>
  new SegueError(
    'redirect-loop',
    `${culprits} navigated ${count} times in a row. Check where the app is before navigating from one.`,
  );

/**
 * Runs commands one at a time. While one is in progress, what a new command does depends on where
 * it comes from:
 *
 * - From the same synchronous run of script, it waits, so `back(); back();` pops twice.
 * - From a later one, it supersedes the command and those that wait. The exception is a second
 *   press of Back, which joins the first: the user is asked once, and one entry is popped.
 * - From a guard, it supersedes the command that the guard was asked about.
 * - From a subscriber or other callback, it runs next.
 */
export class CommandQueue {
  readonly #runner: CommandRunner;
  #active: Job | undefined;
  /** Jobs from callbacks and from the navigator itself, which run before those in `#waiting`. */
  #urgent: Job[] = [];
  #waiting: Job[] = [];
  /** The job whose guard is on the call stack. */
  #jobInGuard: Job | undefined;
  #turn: object | undefined;
  #isStarted = false;
  /** Whether the queue is on the call stack, so that a new command must be from a callback. */
  #isDraining = false;
  /** How many commands callbacks have issued since the queue began to drain. */
  #chainedCount = 0;

  constructor(runner: CommandRunner) {
    this.#runner = runner;
  }

  /** Whether a command is in progress: it has begun, and has neither committed nor given up. */
  get isBusy(): boolean {
    return !!this.#active;
  }

  /** Lets commands run, with `first` ahead of any that were dispatched early. */
  start(first: Command): Promise<boolean> {
    this.#isStarted = true;
    return this.dispatchInternal(first);
  }

  /** Runs one of the navigator's own commands after the one in progress, and supersedes none. */
  dispatchInternal(command: Command): Promise<boolean> {
    const job = this.#createJob(command);
    job.isInternal = true;
    this.batch(() => this.#urgent.push(job));
    return job.done;
  }

  /** Queues a command, and resolves to whether it changed the stack. */
  dispatch(command: Command): Promise<boolean> {
    if (this.#isDraining) return this.#dispatchFromCallback(command);

    const job = this.#createJob(command);
    const active = this.#active;
    const isLater = active && active.turn !== job.turn;
    if (isLater && isBackPress(command.action) && isBackPress(active.command.action)) {
      return active.done;
    }
    this.batch(() => {
      if (isLater) this.#supersede();
      this.#waiting.push(job);
    });
    return job.done;
  }

  /** Calls `callback`, holds back the commands that it issues until it returns, and then runs them. */
  batch(callback: () => void): void {
    if (this.#isDraining || !this.#isStarted) {
      callback();
      return;
    }
    this.#isDraining = true;
    this.#chainedCount = 0;
    try {
      callback();
      // `onPause` calls subscribers, which may issue more commands.
      do {
        this.#runJobs();
        this.#runner.onPause();
      } while (!this.#active && this.#urgent.length);
    } finally {
      this.#isDraining = false;
    }
  }

  #dispatchFromCallback(command: Command): Promise<boolean> {
    this.#chainedCount++;
    if (this.#chainedCount > MAX_CHAINED_COMMANDS) {
      return Promise.reject(loopError('Subscribers', MAX_CHAINED_COMMANDS));
    }
    const job = this.#createJob(command);
    if (this.#jobInGuard) {
      job.redirectCount = this.#jobInGuard.redirectCount + 1;
      this.#supersede();
      if (job.redirectCount < MAX_REDIRECTS) this.#waiting.push(job);
      else job.reject(loopError('Guards', MAX_REDIRECTS));
    } else {
      this.#urgent.push(job);
    }
    return job.done;
  }

  #createJob(command: Command): Job {
    if (!this.#turn) {
      this.#turn = {};
      queueMicrotask(() => {
        this.#turn = undefined;
      });
    }
    const controller = new AbortController();
    const work = this.#runner.run(command, controller.signal);
    const job = { command, work, controller, turn: this.#turn, redirectCount: 0 } as Job;
    job.done = new Promise((resolve, reject) => Object.assign(job, { resolve, reject }));
    return job;
  }

  /** Cancels the command in progress and the app's commands behind it, which resolve to `false`. */
  #supersede(): void {
    if (!this.#active) return;
    const fromCallbacks = this.#urgent.filter(({ isInternal }) => !isInternal);
    const cancelled = [this.#active, ...fromCallbacks, ...this.#waiting];
    this.#active = undefined;
    this.#urgent = this.#urgent.filter(({ isInternal }) => isInternal);
    this.#waiting = [];
    for (const job of cancelled) {
      job.controller.abort();
      // This runs the work's `finally` blocks, which dispose of the entries that it created.
      job.work.return(false);
      job.resolve(false);
    }
  }

  /** Runs jobs until none is left, or one has to wait for a guard. */
  #runJobs(): void {
    while (!this.#active) {
      const job = this.#urgent.shift() ?? this.#waiting.shift();
      if (!job) return;
      this.#active = job;
      this.#advance(job, () => job.work.next());
    }
  }

  /** Runs a job until it ends, is superseded, or has to wait for a guard. */
  #advance(job: Job, resume: Resume | undefined): void {
    while (resume && this.#active === job) {
      let next;
      try {
        next = resume();
      } catch (error) {
        this.#active = undefined;
        job.reject(error);
        return;
      }
      if (next.done) {
        this.#active = undefined;
        job.resolve(next.value);
        return;
      }
      resume = this.#callGuard(job, next.value);
    }
  }

  /** Returns how to resume the job, or `undefined` if the guard's promise will resume it later. */
  #callGuard(job: Job, guard: () => unknown): Resume | undefined {
    const { work } = job;
    const resumeLater = (resume: Resume) => this.batch(() => this.#advance(job, resume));
    this.#jobInGuard = job;
    try {
      const answer = guard();
      if (!isThenable(answer)) return () => work.next(answer);
      Promise.resolve(answer).then(
        (value) => resumeLater(() => work.next(value)),
        (error) => resumeLater(() => work.throw(error)),
      );
      return undefined;
    } catch (error) {
      return () => work.throw(error);
    } finally {
      this.#jobInGuard = undefined;
    }
  }
}
