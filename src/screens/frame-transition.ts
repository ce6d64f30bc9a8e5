import { transitionScreens, type Run, type ScreenChange } from '../motion/screen-change/index.js';
import { takeHolds } from './content/holds.js';
import { entriesOf, type Screen } from './content/screen.js';
import type { Handover } from './handover.js';
import type { FrameStack } from './layout/frame-stack.js';
import { movingParts } from './layout/moving-parts.js';
import { without } from './lists.js';
import { pinning } from './pinning/lazy.js';
import type { TransitionPlan } from './transition-plan.js';

export interface FrameTransitionOptions {
  /** The screens to display, bottom first. */
  readonly screens: readonly Screen[];
  readonly plan: TransitionPlan;
  readonly player?: ScreenChange['player'];
  /** Makes every easing linear, for a gesture that seeks the run. */
  readonly linear?: boolean;
  /** Tells the app of the change. Without it, only the frames change. */
  readonly handover?: Handover;
}

interface FrameTransitionCallbacks {
  /** `isWaiting` or `isHeld` may have changed. */
  onWaitChange(this: void): void;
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
  readonly run: Run;
  /** Resolves after `onEnd`. Unlike the run's own promise, it never rejects. */
  readonly finished: Run['finished'];
  readonly #frames: FrameStack;
  readonly #handover: Handover | undefined;
  readonly #entering: readonly Screen[];
  readonly #onWaitChange: () => void;
  #isWaiting = true;
  #isHeld = false;

  constructor(
    frames: FrameStack,
    { screens, plan, player, linear, handover }: FrameTransitionOptions,
    callbacks: FrameTransitionCallbacks,
  ) {
    this.screens = screens;
    this.#frames = frames;
    this.#handover = handover;
    this.#onWaitChange = callbacks.onWaitChange;
    this.#entering = without(screens, frames.screens);

    // The app's listeners are given this promise, and they may run before the run exists.
    let resolveFinished: (outcome: Awaited<Run['finished']>) => void;
    this.finished = new Promise((resolve) => {
      resolveFinished = resolve;
    });
    const end = (outcome: Awaited<Run['finished']>) => {
      callbacks.onEnd(this);
      resolveFinished(outcome);
    };

    let isStarted = false;
    this.run = transitionScreens(frames.stage.element, {
      ...plan,
      ...movingParts(frames, screens),
      player,
      linear,
      features: [pinning],
      update: () => {
        this.apply();
        if (!isStarted) return;
        this.#pauseForHolds();
        this.#onWaitChange();
      },
      onError: callbacks.onError,
    });
    isStarted = true;
    if (!this.#isWaiting) this.#pauseForHolds();

    this.run.finished.then(end, (error) => {
      callbacks.onError(error);
      end('cancelled');
    });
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
    this.#frames.change(this.screens, () => this.#handover?.begin(this.finished));
    this.#handover?.complete(this.finished);
    // Frames that are not pinned cannot be animated. The run is ended before anything is painted.
    if (!pinning.loaded) queueMicrotask(() => this.run.finish());
  }

  /** Makes sure that a waiting transition never changes the frames. */
  discard(): void {
    this.#isWaiting = false;
  }

  /**
   * Keeps the run at its start until what `naventer` listeners gave to `waitUntil()` has settled.
   */
  #pauseForHolds(): void {
    if (!this.#handover) return;
    const holds = takeHolds(entriesOf(this.#entering));
    if (!holds) return;
    this.run.pause();
    this.#isHeld = true;
    void holds.then(() => {
      this.#isHeld = false;
      this.run.play();
      this.#onWaitChange();
    });
  }
}
