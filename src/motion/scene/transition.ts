import { isThenable } from '../../support/is-thenable.js';
import { throwBadOption } from '../bad-option.js';
import { auto } from '../effects/auto.js';
import { checkEffect } from '../effects/effect.js';
import { inPlacePlayer } from '../players/lazy.js';
import { MotionRun, type Run } from '../run/run.js';
import { updateFailedError } from '../run/update-failed.js';
import type { Effect, TrackBuilder } from '../types.js';
import { registerRun } from './active-runs.js';
import { checkRoot, checkTransitionOptions, type TransitionOptions } from './options.js';
import { PendingTransition } from './pending-transition.js';
import { SceneSnapshot } from './snapshot.js';

/** The arguments of one call of `transition()`. */
interface TransitionRequest {
  root: Element;
  update: () => unknown;
  effect: Effect | undefined;
  options: TransitionOptions;
}

/**
 * Calls `update`, and animates what it changed inside `root`. If a transition is already playing on
 * that root, this one interrupts it, and continues from where the elements are on screen.
 *
 * @param root The element whose content changes. Its children and its `data-shared` descendants are
 *   animated, unless the effect has `targets`.
 * @param update Changes the page, and may return a promise. It is called exactly once: before this
 *   function returns or, in a View Transition, about a frame later.
 * @param effect How to animate the change. Default: `auto()`, which fades out what disappears,
 *   moves what stays, and then fades in what appears.
 * @returns The run, with which the animation can be awaited, paused, sought or cancelled. If
 *   `update` or the effect throws, the run's `finished` rejects.
 * @throws A `bad-option` error if an argument or an option is invalid. `update` is then not called.
 * @example
 * const effect = together(changeBounds({ path: arc() }), fade());
 * const run = transition(list, () => list.prepend(row), effect);
 * await run.finished;
 */
export function transition(
  root: Element,
  update: () => unknown,
  effect?: Effect,
  options: TransitionOptions = {},
): Run {
  checkRoot(root);
  if (typeof update !== 'function') {
    throwBadOption('update', update, 'a function that changes the page');
  }
  if (effect) checkEffect(effect);
  checkTransitionOptions(options);

  const run = new MotionRun(options.signal);
  const request = { root, update, effect, options };
  if (shouldUseViewTransition(request)) {
    playOnViewTransition(run, request).catch((error: Error) => run.fail(error));
  } else {
    playLive(run, request);
  }
  return run;
}

function shouldUseViewTransition({ root, effect, options }: TransitionRequest): boolean {
  const { player = 'auto' } = options;
  const isWanted =
    player === 'auto' ? root === document.documentElement && !effect : player !== 'live';
  return isWanted && 'startViewTransition' in document && !document.hidden;
}

/** Falls back to the live player if the code does not load, or the browser cannot show the change. */
async function playOnViewTransition(run: MotionRun, request: TransitionRequest): Promise<void> {
  const { root, update, effect, options } = request;
  run.player = 'view-transition';
  const hasToWaitForCode = !inPlacePlayer.loaded;
  const player = await inPlacePlayer.loadInTime();
  const isPlaying = player?.playSceneAsViewTransition(root, update, effect, run, options);
  if (!isPlaying) playLive(run, request, hasToWaitForCode);
}

function playLive(
  run: MotionRun,
  { root, update, effect: givenEffect, options }: TransitionRequest,
  hasWaitedForCode = false,
): void {
  const effect = givenEffect ?? auto();
  const snapshot = new SceneSnapshot(root);
  const buildTracks = prepareDeferringErrors(effect, snapshot);
  const pending = new PendingTransition(snapshot);
  const { previousRuns } = pending;
  // A previous run that is still waiting for its own update has been overtaken by this one.
  for (const previous of previousRuns) {
    if (!previous.playback) previous.cancel();
  }
  registerRun(run, root);
  run.player = 'live';

  function play(): void {
    pending.play(run, { effect, buildTracks, options, hasWaitedForCode });
  }
  function handleUpdateError(error: unknown): void {
    // The update may have been applied in part, which the previous runs know nothing about.
    if (!run.endSignal.aborted) {
      for (const previous of previousRuns) previous.cancel();
    }
    pending.cancel();
    run.fail(updateFailedError(error));
  }

  // The update must see only the app's own elements, and none that are just playing their exit.
  for (const previous of previousRuns) previous.playback?.unmount();
  let result: unknown;
  try {
    result = update();
  } catch (error) {
    handleUpdateError(error);
    return;
  }
  if (!isThenable(result) && !run.endSignal.aborted) {
    play();
    return;
  }
  // The previous runs stay on screen during an async update, and continue if this run is cancelled.
  for (const previous of previousRuns) previous.playback?.mount();
  pending.waitForUpdate();
  Promise.resolve(result).then(play, handleUpdateError);
}

/** An effect that throws must not prevent the update, so its error is thrown after the update. */
function prepareDeferringErrors(effect: Effect, snapshot: SceneSnapshot): TrackBuilder {
  try {
    return effect.prepare(snapshot);
  } catch (error) {
    return () => {
      throw error;
    };
  }
}
