import type { ReactiveController, ReactiveElement } from 'lit';
import { playTracks } from '../../motion/run/play-tracks.js';
import type { Run } from '../../motion/run/run.js';
import { resolveTiming } from '../../motion/run/timing.js';
import type { Timing } from '../../motion/types.js';
import { prefersReducedMotion } from '../../support/environment.js';
import type { CustomStates } from '../internal/custom-states.js';

/** The scale that a FAB shrinks to as it fades out, and grows from as it fades in. */
const HIDDEN_SCALE = 0.4;

/** Shrinks a FAB out of view when it is hidden, and grows it back when it is shown. */
export class VisibilityMotion implements ReactiveController {
  readonly #fab: ReactiveElement;
  readonly #states: CustomStates;
  #run: Run | undefined;

  /** @param states Gets the state `leaving`, which keeps a hidden FAB displayed while it shrinks. */
  constructor(fab: ReactiveElement, states: CustomStates) {
    this.#fab = fab;
    this.#states = states;
    fab.addController(this);
  }

  /** Plays the motion to the FAB's current `hidden`, from wherever an earlier motion has got to. */
  play(): void {
    const element = this.#fab;
    const isLeaving = Boolean(element.hidden);
    const interrupted = this.#interrupt();
    this.#states.toggle('leaving', isLeaving);

    // An offset that has no keyframe takes the FAB's own style, in which it is fully shown.
    const hidden = { opacity: 0, scale: prefersReducedMotion() ? 1 : HIDDEN_SCALE };
    const keyframes: Keyframe[] = [];
    if (interrupted) keyframes.push({ ...interrupted, offset: 0 });
    else if (!isLeaving) keyframes.push({ ...hidden, offset: 0 });
    if (isLeaving) keyframes.push({ ...hidden, offset: 1 });

    const run = playTracks([{ ...timingFor(element, isLeaving), element, keyframes }]);
    this.#run = run;
    void run.finished.then(() => {
      if (this.#run !== run) return;
      this.#run = undefined;
      this.#states.toggle('leaving', false);
    });
  }

  /** Resolves once the FAB is at rest, however often the motion is interrupted until then. */
  async whenSettled(): Promise<void> {
    while (this.#run) await this.#run.finished;
  }

  hostDisconnected(): void {
    this.#run?.finish();
  }

  /** Ends the motion in progress, if there is one, and returns the values that it had reached. */
  #interrupt(): Keyframe | undefined {
    if (!this.#run) return undefined;
    const { opacity, scale } = getComputedStyle(this.#fab);
    this.#run.finish();
    return { opacity, scale };
  }
}

function timingFor(fab: Element, isLeaving: boolean): Timing {
  if (isLeaving) return resolveTiming(fab, {}, 'short3', 'emphasized-accelerate');
  return resolveTiming(
    fab,
    {},
    prefersReducedMotion() ? 'short3' : 'medium4',
    'emphasized-decelerate',
  );
}
