import { MotionRun, type Run } from '../motion/screen-change/index.js';
import { loadDeadline } from '../support/lazy-feature.js';
import { tryOrReport } from '../support/segue-error.js';
import { screenAnimation } from './animation/lazy.js';
import type { TransitionPlan } from './animation/plan-transition.js';
import { takeHolds } from './content/holds.js';
import { entriesOf, type Screen } from './content/screen.js';
import type { Handover } from './handover.js';
import type { FrameStack } from './layout/frame-stack.js';
import { without } from './lists.js';

type AnimationCode = NonNullable<typeof screenAnimation.loaded>;

export interface FrameTransitionOptions {
  /** The screens to display, bottom first. */
  readonly screens: readonly Screen[];
  /** Picks the transition, once the code for that is here. Without it, there is none. */
  readonly plan?: ((code: AnimationCode) => TransitionPlan) | undefined;
  /** Whether the change is made at once if that code has not loaded yet. */
  readonly skipsWait?: boolean | undefined;
  /** Tells the app of the change. Without it, only the frames change. */
  readonly handover?: Handover;
}

interface FrameTransitionCallbacks {
  /** `isWaiting` or `isHeld` may have changed. */
  onWaitChange(this: void): void;
  /** The frames have changed with no handover, and are about to be laid out. */
  onPreview(this: void): void;
  /** The run has ended, or has been interrupted. */
  onEnd(transition: FrameTransition): void;
  onError(this: void, error: unknown): void;
}

/**
 * One run of the motion engine, which takes a frame stack to other screens.
 *
 * The engine says when the frames change. That is usually during the constructor, but it is later
 * while the engine's code is loading or a View Transition is taking its snapshot.
 */
export class FrameTransition {
  readonly screens: readonly Screen[];
  readonly run = new MotionRun();
  /** Resolves after `onEnd`. Unlike the run's own promise, it never rejects. */
  readonly finished: Run['finished'];
  readonly #frames: FrameStack;
  readonly #options: FrameTransitionOptions;
  readonly #callbacks: FrameTransitionCallbacks;
  readonly #entering: readonly Screen[];
  #isWaiting = true;
  #isHeld = false;
  #isConstructed = false;

  constructor(
    frames: FrameStack,
    options: FrameTransitionOptions,
    callbacks: FrameTransitionCallbacks,
  ) {
    const { screens, plan, skipsWait } = options;
    this.screens = screens;
    this.#frames = frames;
    this.#options = options;
    this.#callbacks = callbacks;
    this.#entering = without(screens, frames.screens);

    const end = (outcome: Awaited<Run['finished']>) => {
      callbacks.onEnd(this);
      return outcome;
    };
    this.finished = this.run.finished.then(end, (error) => {
      callbacks.onError(error);
      return end('cancelled');
    });

    const code = screenAnimation.loaded;
    if (code || !plan || skipsWait || document.hidden) this.#play(code);
    else this.#playWhenLoaded();
    this.#isConstructed = true;
    if (!this.#isWaiting) this.#pauseForHolds();
  }

  /** Whether the frames have yet to change. */
  get isWaiting(): boolean {
    return this.#isWaiting;
  }

  /** Whether the run is kept at its start by a promise that was given to `waitUntil()`. */
  get isHeld(): boolean {
    return this.#isHeld;
  }

  /** Changes the frames and tells the app, unless that has been done or discarded. */
  apply(): void {
    if (!this.#isWaiting) return;
    this.#isWaiting = false;
    const { handover } = this.#options;
    this.#frames.change(this.screens, () => {
      if (handover) handover.begin(this.finished);
      else this.#callbacks.onPreview();
    });
    handover?.complete(this.finished);
  }

  /** Makes sure that a waiting transition never changes the frames. */
  discard(): void {
    this.#isWaiting = false;
  }

  #playWhenLoaded(): void {
    const { endSignal } = this.run;
    const deadline = loadDeadline();
    endSignal.addEventListener('abort', () => this.#updatePlainly());
    void screenAnimation.loadInTime().then((code) => {
      if (!endSignal.aborted) this.#play(code, deadline);
    });
  }

  #play(code: AnimationCode | undefined, deadline?: Promise<void>): void {
    const { run, screens } = this;
    if (!code) {
      this.#updatePlainly();
      run.start();
      return;
    }
    code.playTransition(this.#frames, screens, {
      plan: this.#options.plan?.(code),
      run,
      deadline,
      update: () => this.#update(),
      onError: this.#callbacks.onError,
    });
  }

  #updatePlainly(): void {
    tryOrReport(() => this.#update(), this.#callbacks.onError);
  }

  #update(): void {
    if (!this.#isWaiting) return;
    this.apply();
    if (!this.#isConstructed) return;
    this.#pauseForHolds();
    this.#callbacks.onWaitChange();
  }

  /**
   * Keeps the run at its start until what `naventer` listeners gave to `waitUntil()` has settled.
   */
  #pauseForHolds(): void {
    if (!this.#options.handover) return;
    const holds = takeHolds(entriesOf(this.#entering));
    if (!holds) return;
    this.run.pause();
    this.#isHeld = true;
    void holds.then(() => {
      this.#isHeld = false;
      this.run.play();
      this.#callbacks.onWaitChange();
    });
  }
}
