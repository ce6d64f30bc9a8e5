import { isThenable } from '../../support/is-thenable.js';
import { SegueError } from '../../support/segue-error.js';
import { MAX_CHAIN, MAX_REDIRECTS } from '../limits.js';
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
  /** The navigator's own work, which outlasts a command that aborts the queue. */
  isOwn?: boolean;
  /** How many commands in a row were superseded by their guards on the way to this one. */
  detours: number;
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

const endless = (who: string, count: number) =>
  new SegueError(
    'redirect-loop',
    `${who} navigated ${count} times in a row. Check where the app is before navigating from one.`,
  );

/** Decides the order of commands: which queue, which supersede, and which join. */
export class CommandQueue {
  readonly #worker: Worker;
  #active: Job | undefined;
  #waiting: Job[] = [];
  /** Commands from subscribers, which run ahead of those waiting. */
  #next: Job[] = [];
  #task: object | undefined;
  /** The job whose guard is being called. */
  #asking: Job | undefined;
  /** How many commands the callbacks of this run have issued. */
  #chained = 0;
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

  /** Runs the navigator's own command after the one in progress, disturbing no other. */
  runNext(command: Command): Promise<boolean> {
    const job = this.#createJob(command);
    job.isOwn = true;
    this.#run(() => this.#next.push(job));
    return job.done;
  }

  dispatch(command: Command): Promise<boolean> {
    const active = this.#active;
    const asking = this.#asking;
    if (this.#running && ++this.#chained > MAX_CHAIN) {
      return Promise.reject(endless('Subscribers', MAX_CHAIN));
    }
    const job = this.#createJob(command);
    if (asking) {
      job.detours = asking.detours + 1;
      this.#abort();
      if (job.detours < MAX_REDIRECTS) this.#waiting.push(job);
      else job.reject(endless('Guards', MAX_REDIRECTS));
    } else if (this.#running) {
      this.#next.push(job);
    } else {
      const isLater = active && active.task !== job.task;
      if (isLater && isPlainBack(command.action) && isPlainBack(active.command.action)) {
        return active.done;
      }
      this.#run(() => {
        if (isLater) this.#abort();
        this.#waiting.push(job);
      });
    }
    return job.done;
  }

  /** Calls `notify`, and holds back the commands that it issues until it is done. */
  batch(notify: () => void): void {
    this.#run(notify);
  }

  #createJob(command: Command): Job {
    if (!this.#task) {
      this.#task = {};
      queueMicrotask(() => (this.#task = undefined));
    }
    const job = { command, task: this.#task, detours: 0, controller: new AbortController() } as Job;
    job.done = new Promise((resolve, reject) => Object.assign(job, { resolve, reject }));
    return job;
  }

  /** Drops the command in progress, and those behind it. */
  #abort(): void {
    if (!this.#active) return;
    const dropped = [this.#active, ...this.#next.filter(({ isOwn }) => !isOwn), ...this.#waiting];
    this.#active = undefined;
    this.#next = this.#next.filter(({ isOwn }) => isOwn);
    this.#waiting = [];
    for (const job of dropped) {
      job.controller.abort();
      job.attempt?.return(false);
      job.resolve(false);
    }
  }

  /** Does `first`, then runs jobs until none is left or one has to wait. */
  #run(first?: () => void): void {
    if (this.#running || !this.#open) return first?.();
    this.#running = true;
    this.#chained = 0;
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
      this.#asking = job;
      try {
        const answer = step.value();
        if (isThenable(answer)) {
          Promise.resolve(answer).then(
            (value) => later(() => attempt.next(value)),
            (error) => later(() => attempt.throw(error)),
          );
          return;
        }
        resume = () => attempt.next(answer);
      } catch (error) {
        resume = () => attempt.throw(error);
      } finally {
        this.#asking = undefined;
      }
    }
  }
}
