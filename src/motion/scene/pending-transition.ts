import { boxOf } from '../dom/measure.js';
import { matrixOf, vectorTransformOf } from '../dom/transforms.js';
import { selfAndAncestors } from '../dom/tree.js';
import type { Point } from '../geometry/rect.js';
import type { InterruptedTrack } from '../run/playback.js';
import type { MotionRun } from '../run/run.js';
import { activeRuns, type ActiveRun } from './active-runs.js';
import { playScene, type ScenePlan } from './play-scene.js';
import type { SceneSnapshot } from './snapshot.js';

/**
 * A transition whose root has been measured, and which is waiting for its update. It ends with a
 * call of either `play()` or `cancel()`.
 */
export class PendingTransition {
  /** The runs that it will interrupt: those on the same root, and those that move its targets. */
  readonly previousRuns: ActiveRun[];

  readonly #snapshot: SceneSnapshot;
  /** Where each previous run had got to when the root was measured. */
  readonly #interruptedTracks = new Map<ActiveRun, InterruptedTrack[]>();
  readonly #scrollListeners = new AbortController();
  /** Where the root's content started, in the viewport, when the snapshot was last corrected. */
  #contentOrigin: Point;

  /** @param snapshot The root as it is now. The effect must already have selected its targets. */
  constructor(snapshot: SceneSnapshot) {
    this.#snapshot = snapshot;
    this.#contentOrigin = contentOriginOf(snapshot.root);
    this.previousRuns = [...activeRuns()]
      .filter(([run, root]) => root === snapshot.root || isAnimatingTargetOf(run, snapshot))
      .map(([run]) => run);
    for (const run of this.previousRuns) {
      this.#interruptedTracks.set(run, run.playback?.leftovers() ?? []);
    }
  }

  /**
   * Keeps the snapshot correct during an update that takes time. The previous runs are held still,
   * and the measurements follow any scrolling.
   */
  waitForUpdate(): void {
    for (const { playback } of this.previousRuns) playback?.set(playback.time, 0);
    const { signal } = this.#scrollListeners;
    for (const scroller of [document, ...selfAndAncestors(this.#snapshot.root)]) {
      scroller.addEventListener('scroll', this.#handleScroll, { signal });
    }
  }

  /** Gives up on the transition, and lets the previous runs continue. */
  cancel(): void {
    this.#scrollListeners.abort();
    // Seeking puts a run's animations back in the state that the run is in, playing or paused.
    for (const run of this.previousRuns) run.seek(run.progress);
  }

  /** Interrupts the previous runs, and plays what the update has changed as `run`. */
  play(run: MotionRun, plan: ScenePlan): void {
    if (run.endSignal.aborted) {
      this.cancel();
      return;
    }
    this.#scrollListeners.abort();
    // A run that has ended during the update has nothing left to continue.
    const interruptedTracks = [...this.#interruptedTracks].flatMap(([previous, tracks]) =>
      previous.playback ? tracks : [],
    );
    for (const previous of this.previousRuns) previous.end('cancelled', true);
    playScene(run, this.#snapshot, plan, interruptedTracks);
  }

  #handleScroll = (): void => {
    const origin = contentOriginOf(this.#snapshot.root);
    this.#snapshot.shift(origin.x - this.#contentOrigin.x, origin.y - this.#contentOrigin.y);
    this.#contentOrigin = origin;
  };
}

function isAnimatingTargetOf({ playback }: ActiveRun, { before }: SceneSnapshot): boolean {
  const tracks = playback?.tracks ?? [];
  return tracks.some(({ element, duration }) => duration && before.states.has(element));
}

function contentOriginOf(root: Element): Point {
  const { left, top } = boxOf(root);
  const scroll = vectorTransformOf(matrixOf(root))({ x: root.scrollLeft, y: root.scrollTop });
  return { x: left - scroll.x, y: top - scroll.y };
}
