import { SegueError, wrapError } from '../../support/segue-error.js';
import { viewTransitionPlayer } from '../players/lazy.js';
import { Playback } from '../run/playback.js';
import type { MotionRun } from '../run/run.js';
import { assembleTracks } from './assemble-tracks.js';
import { prepareEffectTracks } from './effect-tracks.js';
import { reverseTracks } from './interruption.js';
import type { ChangeSteps, Interruption, ScreenChange } from './types.js';

/**
 * Applies `update` and starts `run`. It uses a View Transition if `run.player` asks for one and the
 * browser can show it, and otherwise the live player.
 */
export function playScreenChange(
  root: Element,
  change: ScreenChange,
  run: MotionRun,
  interruption: Interruption,
  update: () => void,
): void {
  const steps = createSteps(root, change, run, interruption, update);
  const player = run.player === 'view-transition' ? viewTransitionPlayer.loaded : undefined;
  const hasStarted = player?.playViewTransition(root, change, run, steps);
  if (!hasStarted) playLive(change, run, steps);
}

function playLive(change: ScreenChange, run: MotionRun, steps: ChangeSteps): void {
  run.player = 'live';
  const makeTracks = steps.prepare(change);
  steps.update();
  const isSeen = !run.endSignal.aborted && !document.hidden;
  run.start(isSeen ? steps.attempt(() => new Playback(makeTracks())) : undefined);
}

function createSteps(
  root: Element,
  { onError }: ScreenChange,
  run: MotionRun,
  interruption: Interruption,
  update: () => void,
): ChangeSteps {
  const attempt: ChangeSteps['attempt'] = (step) => {
    try {
      return step();
    } catch (error) {
      onError(
        error instanceof SegueError
          ? error
          : wrapError(
              'effect-failed',
              'A transition failed',
              error,
              'The screens changed without it.',
            ),
      );
      return undefined;
    }
  };
  const prepare: ChangeSteps['prepare'] = (change) => {
    const { driver } = change;
    if (driver) return () => driver.start(root, change, run);
    if (interruption.isReversal) return () => reverseTracks(interruption.leftovers);
    // Measuring the screens would be wasted on a transition that has no tracks.
    if (change.transition === 'none') return () => assembleTracks(root, change, [], interruption);
    const makeEffectTracks = attempt(() => prepareEffectTracks(root, change, interruption));
    return () => assembleTracks(root, change, makeEffectTracks?.() ?? [], interruption);
  };
  return { prepare, update, attempt };
}
