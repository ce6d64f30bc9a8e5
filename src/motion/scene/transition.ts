import { isThenable } from '../../support/is-thenable.js';
import { throwBadOption } from '../bad-option.js';
import { auto } from '../effects/auto.js';
import { checkEffect } from '../effects/effect.js';
import { inPlacePlayer } from '../players/lazy.js';
import { MotionRun, updateFailed, type Run } from '../run/run.js';
import type { Effect, Scene, Track } from '../types.js';
import { checkRoot, Pending, register } from './pending-transition.js';
import { checkTransitionOptions, type TransitionOptions } from './play-scene.js';

function playLive(
  root: Element,
  update: () => unknown,
  effect: Effect,
  run: MotionRun,
  options: TransitionOptions,
): void {
  let tracksFor!: (scene: Scene) => Track[];
  const pending = new Pending(root, (snapshot) => {
    try {
      tracksFor = effect.prepare(snapshot);
    } catch (error) {
      // The update goes ahead, and the run fails after it.
      tracksFor = () => {
        throw error;
      };
    }
  });
  // One that still waits for its update has been overtaken.
  for (const old of pending.earlier) if (!old.playback) old.cancel();
  register(run, root);
  run.player = 'live';

  const play = () => pending.play(run, { effect, tracksFor }, options);
  const fail = (error: unknown) => {
    if (!run.over.aborted) for (const old of pending.earlier) old.cancel();
    pending.cancel();
    run.fail(updateFailed(error));
  };
  // The update sees its own elements, and none that are only playing their exit.
  for (const old of pending.earlier) old.playback?.unmount();
  let result;
  try {
    result = update();
  } catch (error) {
    return fail(error);
  }
  if (!isThenable(result) && !run.over.aborted) return play();
  for (const old of pending.earlier) old.playback?.mount();
  pending.wait();
  Promise.resolve(result).then(play, fail);
}

/**
 * Runs `update`, and animates what it changed inside `root`.
 *
 * @param update Called exactly once; on the live player, before this returns. It may be async.
 * @param effect Default: what goes fades out, what stays moves, and then what comes fades in.
 */
export function transition(
  root: Element,
  update: () => unknown,
  effect?: Effect,
  options: TransitionOptions = {},
): Run {
  checkRoot(root);
  if (typeof update !== 'function')
    throwBadOption('update', update, 'a function that changes the page');
  if (effect) checkEffect(effect);
  checkTransitionOptions(options);
  const run = new MotionRun(options.signal);
  const live = () => playLive(root, update, effect ?? auto(), run, options);
  const { player = 'auto' } = options;
  const isPage = root === document.documentElement && !effect;
  if (
    (player === 'auto' ? isPage : player !== 'live') &&
    'startViewTransition' in document &&
    !document.hidden
  ) {
    run.player = 'view-transition';
    inPlacePlayer
      .loadInTime()
      .then((player) => player?.playInPlace(root, update, effect, run, options) || live())
      .catch((error: Error) => run.fail(error));
  } else live();
  return run;
}
