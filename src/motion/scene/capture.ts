import { auto } from '../effects/auto.js';
import { checkEffect } from '../effects/effect.js';
import { MotionRun, type Run } from '../run/run.js';
import type { Effect, Scene, Track } from '../types.js';
import { checkRoot, Pending, register, sceneRuns } from './pending-transition.js';
import { checkTransitionOptions, type TransitionOptions } from './play-scene.js';

/** A root as it was. It can be played once. */
export interface Capture {
  /** Animates from the captured state to the present one. */
  play(effect?: Effect, options?: TransitionOptions): Run;
  /** Forgets the captured state. */
  cancel(): void;
}

/** What the built-in effects need to know, kept in case one of them is played. */
const KEPT_STYLES = [
  'transform',
  'translate',
  'rotate',
  'scale',
  'clipPath',
  'objectFit',
  'objectPosition',
] as const;

function keptStyleOf(element: Element): Record<string, string> {
  const style = getComputedStyle(element);
  return Object.fromEntries(KEPT_STYLES.map((name) => [name, style[name]]));
}

/**
 * The first half of `transition()`, for a router or a framework that makes the update itself.
 *
 * @param planned The effect that will be played. One that has `targets`, or captures values of its
 *   own, has to be named here.
 */
export function capture(root: Element, planned?: Effect): Capture {
  checkRoot(root);
  let plannedTracks: ((scene: Scene) => Track[]) | undefined;
  let isSpent = false;
  const pending = new Pending(root, (snapshot) => {
    plannedTracks = planned && checkEffect(planned).prepare(snapshot);
    const usual = snapshot.before.read({});
    snapshot.kept = new Map(usual.map((element) => [element, keptStyleOf(element)]));
  });
  pending.wait();

  return {
    play(effect = planned ?? auto(), options = {}) {
      checkTransitionOptions(options);
      const run = new MotionRun(options.signal);
      if (isSpent) {
        run.cancel();
        return run;
      }
      isSpent = true;
      try {
        const { snapshot } = pending;
        const tracksFor =
          effect === planned ? plannedTracks! : checkEffect(effect).prepare(snapshot);
        // A run that began after the capture is overtaken too.
        for (const [other, its] of sceneRuns()) {
          if (its === root && !pending.earlier.includes(other)) other.cancel();
        }
        register(run, root);
        pending.play(run, { effect, tracksFor }, options);
      } catch (error) {
        pending.cancel();
        throw error;
      }
      return run;
    },
    cancel() {
      if (!isSpent) pending.cancel();
      isSpent = true;
    },
  };
}
