import { pageWide } from '../../support/page-wide.js';
import { throwBadOption } from '../bad-option.js';
import { selfAndAncestors } from '../dom/measure.js';
import type { MotionRun } from '../run/run.js';
import { playScene, type Prepared, type TransitionOptions } from './play-scene.js';
import { SceneSnapshot } from './snapshot.js';

/** Every run of a scene that is not over, with its root. */
export const sceneRuns = (): Map<MotionRun, Element> =>
  pageWide('scene-runs', () => new Map<MotionRun, Element>());

export function checkRoot(root: Element): void {
  if (!(root instanceof Element)) throwBadOption('root', root, 'an element');
}

export function register(run: MotionRun, root: Element): void {
  if (run.over.aborted) return;
  sceneRuns().set(run, root);
  run.over.addEventListener('abort', () => sceneRuns().delete(run));
}

/** The time from a capture until its run starts. The runs that it will take over stand still. */
export class Pending {
  readonly snapshot: SceneSnapshot;
  readonly earlier: MotionRun[];
  readonly #leftovers;
  #origin;
  readonly #waiting = new AbortController();

  constructor(root: Element, prepare: (snapshot: SceneSnapshot) => void) {
    this.snapshot = new SceneSnapshot(root);
    prepare(this.snapshot);
    this.#origin = this.snapshot.origin;
    const { states } = this.snapshot.before;
    this.earlier = [...sceneRuns()]
      .filter(
        ([run, its]) =>
          its === root ||
          run.playback?.tracks.some((track) => track.duration && states.has(track.element)),
      )
      .map(([run]) => run);
    this.#leftovers = new Map(this.earlier.map((run) => [run, run.playback?.leftovers() ?? []]));
  }

  /** Keeps the capture true while the update takes its time. */
  wait(): void {
    const { snapshot } = this;
    const { signal } = this.#waiting;
    for (const run of this.earlier) run.playback?.set(run.playback.time, 0);
    const follow = () => {
      const { origin } = snapshot;
      snapshot.shift(origin.x - this.#origin.x, origin.y - this.#origin.y);
      this.#origin = origin;
    };
    for (const scroller of [document, ...selfAndAncestors(snapshot.root)]) {
      scroller.addEventListener('scroll', follow, { signal });
    }
  }

  /** Lets the earlier runs go on. */
  cancel(): void {
    this.#waiting.abort();
    for (const run of this.earlier) run.seek(run.progress);
  }

  play(run: MotionRun, prepared: Prepared, options: TransitionOptions): void {
    if (run.over.aborted) return this.cancel();
    this.#waiting.abort();
    const leftovers = [...this.#leftovers].flatMap(([old, tracks]) => (old.playback ? tracks : []));
    for (const old of this.earlier) old.end('cancelled', true);
    playScene(run, this.snapshot, prepared, leftovers, options);
  }
}
