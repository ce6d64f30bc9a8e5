import { isThenable } from '../support/is-thenable.js';
import { pageWide } from '../support/page-wide.js';
import { failure } from '../support/segue-error.js';
import { checkEffect } from './effects/effect.js';
import { auto } from './effects/auto.js';
import { badOption } from './geometry/bad-option.js';
import { lineOf } from './measure.js';
import {
  checkTransitionOptions,
  playScene,
  type Prepared,
  type TransitionOptions,
} from './play-scene.js';
import { MotionRun, type Run } from './run.js';
import { Snapshot } from './snapshot.js';
import type { Effect, Scene, Track } from './types.js';

/** Every run of a scene that is not over, with its root. */
export const sceneRuns = (): Map<MotionRun, Element> =>
  pageWide('scene-runs', () => new Map<MotionRun, Element>());

export function register(run: MotionRun, root: Element): void {
  if (run.over.aborted) return;
  sceneRuns().set(run, root);
  run.over.addEventListener('abort', () => sceneRuns().delete(run));
}

/** The time from a capture until its run starts. The runs that it will take over stand still. */
export class Pending {
  readonly snapshot: Snapshot;
  readonly earlier: MotionRun[];
  readonly #leftovers;
  #origin;
  readonly #waiting = new AbortController();

  constructor(root: Element, prepare: (snapshot: Snapshot) => void) {
    if (!(root instanceof Element)) badOption('root', root, 'an element');
    this.snapshot = new Snapshot(root);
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
    for (const scroller of [document, ...lineOf(snapshot.root)]) {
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

/**
 * Runs `update`, and animates what it changed inside `root`.
 *
 * @param update Called exactly once, before this returns. It may return a promise.
 * @param effect Default: what goes fades out, what stays moves, and then what comes fades in.
 */
export function transition(
  root: Element,
  update: () => unknown,
  effect: Effect = auto(),
  options: TransitionOptions = {},
): Run {
  if (typeof update !== 'function') badOption('update', update, 'a function that changes the page');
  checkEffect(effect);
  checkTransitionOptions(options);
  let tracksFor!: (scene: Scene) => Track[];
  const pending = new Pending(root, (snapshot) => (tracksFor = effect.prepare(snapshot)));
  const run = new MotionRun(options.signal);
  // One that still waits for its update has been overtaken.
  for (const old of pending.earlier) if (!old.playback) old.cancel();
  register(run, root);

  const play = () => pending.play(run, { effect, tracksFor }, options);
  const fail = (error: unknown) => {
    if (!run.over.aborted) for (const old of pending.earlier) old.cancel();
    pending.cancel();
    run.fail(failure('update-failed', 'The update failed', error, 'Nothing was animated.'));
  };
  // The update sees its own elements, and none that are only playing their exit.
  for (const old of pending.earlier) old.playback?.unmount();
  let result;
  try {
    result = update();
  } catch (error) {
    fail(error);
    return run;
  }
  if (isThenable(result) || run.over.aborted) {
    for (const old of pending.earlier) old.playback?.mount();
    pending.wait();
    Promise.resolve(result).then(play, fail);
  } else play();
  return run;
}
