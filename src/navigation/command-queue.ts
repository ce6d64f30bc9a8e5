import { isThenable } from '../support/is-thenable.js';
import { isPlainBack, type Command } from './commands.js';

/**
 * The work of one command. It yields each call into the app's guards, and is resumed with the
 * answer: at once, unless that answer is a promise.
 */
export type Attempt = Generator<() => unknown, boolean, unknown>;

interface Job {
  command: Command;
  /** Shared by the commands that one run of script issued. */
  task: object;
  controller: AbortController;
  attempt?: Attempt;
  done: Promise<boolean>;
  resolve(changed: boolean): void;
  reject(error: unknown): void;
}

interface Worker {
  attempt(command: Command, signal: AbortSignal): Attempt;
  /** Nothing more can run for now: the queue is empty, or a guard is thinking. */
  rest(): void;
}

/** Decides the order of commands: which queue, which supersede, and which join. */
export class CommandQueue {
  readonly #worker: Worker;
  #active: Job | undefined;
  #waiting: Job[] = [];
  /** Commands from subscribers, which run ahead of those waiting. */
  #next: Job[] = [];
  #task: object | undefined;
  #inGuard = false;
  #running = false;
  #open = false;

  constructor(worker: Worker) {
    this.#worker = worker;
  }

  /** The command in progress, until it has committed or given up. */
  get active(): Command | undefined {
    return this.#active?.command;
  }

  /** Lets commands run, with `first` ahead of any that came early. */
  start(first: Command): Promise<boolean> {
    this.#open = true;
    return this.runNext(first);
  }

  /** Runs a command after the one in progress, without disturbing it or those behind it. */
  runNext(command: Command): Promise<boolean> {
    const job = this.#createJob(command);
    this.#next.push(job);
    this.#run();
    return job.done;
  }

  dispatch(command: Command): Promise<boolean> {
    if (this.#running && !this.#inGuard) return this.runNext(command);
    const active = this.#active;
    const job = this.#createJob(command);
    const isLater = active?.task !== job.task && !this.#inGuard;
    if (active && isLater && isPlainBack(command.action) && isPlainBack(active.command.action)) {
      return active.done;
    }
    this.#run(() => {
      if (active && (isLater || this.#inGuard)) this.#abort();
      this.#waiting.push(job);
    });
    return job.done;
  }

  #createJob(command: Command): Job {
    if (!this.#task) {
      this.#task = {};
      queueMicrotask(() => (this.#task = undefined));
    }
    const job = { command, task: this.#task, controller: new AbortController() } as Job;
    job.done = new Promise((resolve, reject) => Object.assign(job, { resolve, reject }));
    return job;
  }

  #abort(): void {
    const dropped = [this.#active, ...this.#waiting];
    this.#active = undefined;
    this.#waiting = [];
    for (const job of dropped) {
      job?.attempt?.return(false);
      job?.controller.abort();
      job?.resolve(false);
    }
  }

  /** Does `first`, then runs jobs until none is left or one has to wait. */
  #run(first?: () => void): void {
    if (this.#running || !this.#open) return first?.();
    this.#running = true;
    try {
      first?.();
      do {
        while (!this.#active && (this.#active = this.#next.shift() ?? this.#waiting.shift())) {
          const job = this.#active;
          const attempt = (job.attempt = this.#worker.attempt(job.command, job.controller.signal));
          this.#advance(job, () => attempt.next());
        }
        this.#worker.rest();
      } while (!this.#active && this.#next.length);
    } finally {
      this.#running = false;
    }
  }

  #advance(job: Job, resume: () => ReturnType<Attempt['next']>): void {
    const attempt = job.attempt as Attempt;
    const later = (step: typeof resume) => this.#run(() => this.#advance(job, step));
    while (this.#active === job) {
      let step;
      try {
        step = resume();
      } catch (error) {
        this.#active = undefined;
        return job.reject(error);
      }
      if (step.done) {
        this.#active = undefined;
        return job.resolve(step.value);
      }
      this.#inGuard = true;
      try {
        const answer = step.value();
        if (isThenable(answer)) {
          answer.then(
            (value) => later(() => attempt.next(value)),
            (error) => later(() => attempt.throw(error)),
          );
          return;
        }
        resume = () => attempt.next(answer);
      } catch (error) {
        resume = () => attempt.throw(error);
      } finally {
        this.#inGuard = false;
      }
    }
  }
}
