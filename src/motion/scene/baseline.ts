import { applying, boxOf, matrixOf, spaceOf, stateOf, visibleRect } from '../dom/measure.js';
import { paintCopy } from '../dom/paint-copy.js';
import { childrenOf } from '../dom/targets.js';
import { centerOf, intersect, type Point } from '../geometry/rect.js';
import type { Leftover } from '../players/live.js';
import { MotionRun } from '../run/run.js';
import { withFlights } from '../shared-elements/between-scenes.js';
import type { Direction, Effect, ElementState } from '../types.js';
import { register } from './pending-transition.js';
import { playScene, type Prepared } from './play-scene.js';
import { SceneSnapshot } from './snapshot.js';

/** Where the root's content starts, in the viewport, however the root is turned or scaled. */
function cornerOf(root: Element): Point {
  const { box = boxOf(root), width = 0, height = 0 } = stateOf(root) ?? {};
  const half = applying(matrixOf(root))({
    x: width / 2 + root.scrollLeft,
    y: height / 2 + root.scrollTop,
  });
  const { x, y } = centerOf(box);
  return { x: x - half.x, y: y - half.y };
}

/** The effects for an ordinary change, and for one that replaces everything. */
export interface SceneEffects {
  change: Effect;
  swap: Effect;
}

/**
 * A root at rest, remembered for a change that nobody announces. It stays true while the page
 * scrolls or moves around the root, but not when the root's own layout changes.
 */
export class Resting {
  readonly #snapshot: SceneSnapshot;
  readonly #prepared = new Map<Effect, Prepared['tracksFor']>();
  /** The centre of each element, in the root's own pixels. */
  readonly #centers = new Map<ElementState, Point>();
  #copies: Map<Element, Element> | undefined;

  /** No run may be playing on `root`. The pictures that `earlier` took are kept. */
  constructor(root: Element, { change, swap }: SceneEffects, earlier?: Resting) {
    const snapshot = (this.#snapshot = new SceneSnapshot(root));
    for (const effect of [change, swap]) this.#prepared.set(effect, effect.prepare(snapshot));
    snapshot.before.read({});
    this.#copies = earlier && earlier.#copies;
    const [corner, space] = [cornerOf(root), spaceOf(root)];
    for (const state of snapshot.before.shown) {
      const { x, y } = centerOf(state.box);
      this.#centers.set(state, space({ x: x - corner.x, y: y - corner.y }));
    }
  }

  /** Keeps a picture of the children, which are about to be overwritten in place. */
  copyChildren(): void {
    const view = visibleRect(this.#snapshot.root);
    const shown = childrenOf(this.#snapshot.root).filter((child) => stateOf(child, view)?.inView);
    this.#copies = new Map(shown.map((child) => [child, paintCopy(child)]));
  }

  /** Plays whatever has changed, and gives the root's new state at rest. */
  play(
    earlier: MotionRun | undefined,
    effects: SceneEffects,
    isSwap: boolean,
    direction: Direction,
  ): [MotionRun, Resting] {
    const snapshot = this.#snapshot;
    const { root } = snapshot;
    this.#project();
    const leftovers = earlier ? this.#interrupt(earlier) : [];
    const next = new Resting(root, effects);
    const effect = isSwap ? effects.swap : effects.change;
    const tracksFor = this.#prepared.get(effect) ?? this.#prepareLate(effect);
    if (isSwap) {
      for (const child of childrenOf(root)) this.#recast(child);
    }
    const run = new MotionRun();
    register(run, root);
    const options = { direction, matchOrder: isSwap ? (['shared'] as const) : undefined };
    playScene(run, snapshot, { effect, tracksFor }, leftovers, options, withFlights);
    return [run, next];
  }

  /** Lets an element's picture play the part that it had; with no picture, nothing does. */
  #recast(element: Element): void {
    const { before, selections } = this.#snapshot;
    const [state, copy] = [before.states.get(element), this.#copies?.get(element)];
    before.states.delete(element);
    if (!state || !copy) return;
    before.states.set(copy, { ...state, element: copy });
    for (const { before } of selections.keys()) if (before.includes(element)) before.push(copy);
  }

  /** An effect that was set along with the change makes do with what was captured. */
  #prepareLate(effect: Effect): Prepared['tracksFor'] {
    const snapshot = this.#snapshot;
    snapshot.kept = new Map(
      [...snapshot.before.states.keys()].map((element) => [element, undefined]),
    );
    try {
      return effect.prepare(snapshot);
    } catch {
      // It needs more than that, so the effect that was set before plays once more.
      return [...this.#prepared.values()][0]!;
    }
  }

  /** Puts what was remembered where it would be drawn now. */
  #project(): void {
    const { root } = this.#snapshot;
    const matrix = matrixOf(root);
    const [corner, draw, view] = [cornerOf(root), applying(matrix), visibleRect(root)];
    const scale = Math.hypot(matrix.a, matrix.b);
    for (const [state, center] of this.#centers) {
      const { x, y } = draw(center);
      const [width, height] = [state.width * scale, state.height * scale];
      state.box = { left: corner.x + x - width / 2, top: corner.y + y - height / 2, width, height };
      const seen = intersect(view, state.box);
      state.inView = seen.width >= 0 && seen.height >= 0;
    }
  }

  /** Ends a run, and adds to each resting state what that run was adding to it. */
  #interrupt(run: MotionRun): Leftover[] {
    const { root, before } = this.#snapshot;
    const animated = new Set(run.playback?.tracks.map(({ element }) => element));
    const states = before.shown.filter(({ element }) => animated.has(element));
    // An element that has just been removed shows nothing of its animation until it is back.
    const removed = states
      .map(({ element }) => element)
      .filter((element) => !root.contains(element) && !element.parentNode);
    root.append(...removed);
    const read = () => states.map(({ element }) => stateOf(element));
    const leftovers = run.playback?.leftovers() ?? [];
    const moving = read();
    run.end('cancelled', true);
    read().forEach((still, index) => {
      const [state, now] = [states[index]!, moving[index]];
      if (!still || !now) return;
      const isResizing = Math.hypot(now.width - still.width, now.height - still.height) > 0.5;
      const [from, to] = [still.box, now.box];
      const { left, top, width, height } = state.box;
      state.box = isResizing
        ? {
            left: left + to.left - from.left,
            top: top + to.top - from.top,
            width: to.width,
            height: to.height,
          }
        : {
            left: left + centerOf(to).x - centerOf(from).x,
            top: top + centerOf(to).y - centerOf(from).y,
            width,
            height,
          };
      if (isResizing) Object.assign(state, { width: now.width, height: now.height });
    });
    for (const element of removed) element.remove();
    return leftovers;
  }
}
