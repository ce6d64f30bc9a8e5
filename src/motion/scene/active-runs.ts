import { pageWide } from '../../support/page-wide.js';
import type { InterruptedTrack } from '../run/playback.js';
import type { MotionRun, Run, RunResult } from '../run/run.js';
import type { Track } from '../types.js';

/**
 * What one run needs of another in order to interrupt it. The other run may belong to another copy
 * of this package, even one of another version, so no member of this interface may be renamed or
 * change its meaning. `MotionRun` implements and documents them.
 */
export interface ActiveRun extends Run {
  readonly playback: ActivePlayback | undefined;
  end(outcome: RunResult, isInterrupted?: boolean): void;
}

/** The part of `Playback` that is shared between copies of this package, on the same terms. */
export interface ActivePlayback {
  readonly tracks: Track[];
  readonly time: number;
  set(time: number, rate: number): void;
  leftovers(): InterruptedTrack[];
  mount(): void;
  unmount(): void;
}

/** The runs of `transition()`, `capture()` and `<motion-scene>` that are not over, with their roots. */
export function activeRuns(): Map<ActiveRun, Element> {
  return pageWide('scene-runs', () => new Map<ActiveRun, Element>());
}

/** The active runs whose root is `root`, oldest first. */
export function activeRunsOn(root: Element): ActiveRun[] {
  return [...activeRuns()].filter(([, runRoot]) => runRoot === root).map(([run]) => run);
}

/** Lists a run as active until it is over, so that a later run can interrupt it. */
export function registerRun(run: MotionRun, root: Element): void {
  if (run.endSignal.aborted) return;
  activeRuns().set(run, root);
  run.endSignal.addEventListener('abort', () => activeRuns().delete(run));
}
