import { auto } from '../effects/auto.js';
import { checkEffect } from '../effects/effect.js';
import { MotionRun, type Run } from '../run/run.js';
import type { Effect } from '../types.js';
import { activeRunsOn, registerRun } from './active-runs.js';
import { checkRoot, checkTransitionOptions, type TransitionOptions } from './options.js';
import { PendingTransition } from './pending-transition.js';
import { SceneSnapshot } from './snapshot.js';

/** The state of a root before an update, as `capture()` recorded it. It can be played once. */
export interface Capture {
  /**
   * Animates from the captured state to the current one. If the capture has already been played or
   * cancelled, this returns a cancelled run.
   *
   * @param effect Default: the effect that was given to `capture()`, or else `auto()`.
   * @throws A `not-captured` error if the effect had to be given to `capture()`, and was not. A
   *   `bad-option` error if an argument is invalid.
   */
  play(effect?: Effect, options?: TransitionOptions): Run;
  /** Discards the captured state, and lets any earlier run on the root continue. */
  cancel(): void;
}

/** The styles that the built-in effects read. They are saved in case one of those is played. */
const SAVED_PROPERTIES = [
  'transform',
  'translate',
  'rotate',
  'scale',
  'clipPath',
  'objectFit',
  'objectPosition',
] as const;

/**
 * Records the state of `root`, so that a change can be animated after it has been made. It is the
 * first half of `transition()`, for a router or a framework that makes the update itself.
 *
 * Always call `play()` or `cancel()` on the result. Until then, an earlier run on the root is held.
 *
 * @param planned The effect that will be played. It is needed here only if it has to look at the
 *   page before the update: one with deeper `targets`, a custom effect, or a container transform.
 * @throws A `bad-option` error if `root` is not an element, or `planned` is not an effect.
 * @example
 * const captured = capture(main);
 * await router.render(nextPage);
 * captured.play(sharedAxis(), { direction: 'backward' });
 */
export function capture(root: Element, planned?: Effect): Capture {
  checkRoot(root);
  const snapshot = new SceneSnapshot(root);
  const buildPlannedTracks = planned && checkEffect(planned).prepare(snapshot);
  const defaultTargets = snapshot.before.measureTargets();
  snapshot.kept = new Map(defaultTargets.map((element) => [element, saveStyles(element)]));
  const pending = new PendingTransition(snapshot);
  pending.waitForUpdate();
  let isUsed = false;

  function start(run: MotionRun, effect: Effect, options: TransitionOptions): void {
    const buildTracks =
      effect === planned && buildPlannedTracks
        ? buildPlannedTracks
        : checkEffect(effect).prepare(snapshot);
    // A run that began after the capture cannot be continued from it, so it is cancelled.
    for (const other of activeRunsOn(root)) {
      if (!pending.previousRuns.includes(other)) other.cancel();
    }
    registerRun(run, root);
    pending.play(run, { effect, buildTracks, options });
  }

  return {
    play(effect = planned ?? auto(), options = {}) {
      checkTransitionOptions(options);
      const run = new MotionRun(options.signal);
      if (isUsed) {
        run.cancel();
        return run;
      }
      isUsed = true;
      try {
        start(run, effect, options);
      } catch (error) {
        pending.cancel();
        throw error;
      }
      return run;
    },
    cancel() {
      if (!isUsed) pending.cancel();
      isUsed = true;
    },
  };
}

function saveStyles(element: Element): Record<string, string> {
  const style = getComputedStyle(element);
  return Object.fromEntries(SAVED_PROPERTIES.map((name) => [name, style[name]]));
}
