import { boxOf, measureElement, offsetBetweenCenters, visibleRect } from '../dom/measure.js';
import { paintCopy } from '../dom/paint-copy.js';
import type { ScrollPositions } from '../dom/scrolling.js';
import { matrixOf, vectorTransformOf, viewportToLocal } from '../dom/transforms.js';
import { layoutChildrenOf } from '../dom/tree.js';
import { centerOf, isSameSize, touches, translateRect, type Point } from '../geometry/rect.js';
import type { InterruptedTrack } from '../run/playback.js';
import { MotionRun } from '../run/run.js';
import { withFlights } from '../shared-elements/between-scenes.js';
import type { Direction, Effect, ElementState, TrackBuilder } from '../types.js';
import { registerRun, type ActiveRun } from './active-runs.js';
import { onLateScroll } from './late-scroll.js';
import type { TransitionOptions } from './options.js';
import { playScene } from './play-scene.js';
import { SceneSnapshot } from './snapshot.js';

/** How a watched root animates. */
export interface SceneSettings {
  /** The effect for children that are added, removed, hidden or moved. */
  changeEffect: Effect;
  /** The effect for a swap, in which all the content is replaced as one screen replaces another. */
  swapEffect: Effect;
  direction: Direction;
}

/**
 * The layout of a root while nothing is animating it. It is measured in advance, because a change
 * that nobody announces is noticed only when it is too late to measure what came before.
 *
 * Positions are kept relative to the root, so they stay correct when the page scrolls or the root
 * moves. They do not when the layout inside the root changes, and a new baseline is then needed.
 */
export class SceneBaseline {
  readonly #snapshot: SceneSnapshot;
  readonly #buildChangeTracks: TrackBuilder;
  readonly #buildSwapTracks: TrackBuilder;
  /** The settings that the two track builders were prepared with. */
  readonly #settings: SceneSettings;
  /** The centre of each element, in the root's own pixels, from where the root's content starts. */
  readonly #localCenters = new Map<ElementState, Point>();
  /** A copy of each child's old content, if a swap is about to overwrite it. */
  #childCopies: Map<Element, Element> | undefined;

  /**
   * No run may be playing on `root`.
   *
   * @param copiesFrom An earlier baseline whose copies of the children are still needed.
   */
  constructor(root: Element, settings: SceneSettings, copiesFrom?: SceneBaseline) {
    const snapshot = new SceneSnapshot(root);
    this.#snapshot = snapshot;
    this.#settings = settings;
    this.#buildChangeTracks = settings.changeEffect.prepare(snapshot);
    this.#buildSwapTracks = settings.swapEffect.prepare(snapshot);
    // The default targets are measured in any case, for an effect that is set later.
    snapshot.before.measureTargets();
    if (copiesFrom) this.#childCopies = copiesFrom.#childCopies;

    const origin = transformedContentOrigin(root);
    const toLocal = viewportToLocal(root);
    for (const state of snapshot.before.visibleStates) {
      const { x, y } = centerOf(state.box);
      this.#localCenters.set(state, toLocal({ x: x - origin.x, y: y - origin.y }));
    }
  }

  /**
   * Copies the children that are in view, so that they can play an exit after being overwritten.
   *
   * @param painted The scroll positions that are on screen.
   */
  copyChildren(painted: ScrollPositions): void {
    const { root } = this.#snapshot;
    const { x, y } = painted.distanceSince();
    const view = translateRect(visibleRect(root), -x, -y);
    const children = layoutChildrenOf(root).filter((child) => measureElement(child, view)?.inView);
    this.#childCopies = new Map(children.map((child) => [child, paintCopy(child)]));
  }

  /**
   * Plays whatever has changed since this baseline was measured. A baseline can be played once.
   *
   * @param previousRun The run to interrupt, if one is still playing.
   * @param painted The scroll positions that are on screen.
   * @returns The new run, and the baseline for the next change.
   */
  play(
    previousRun: ActiveRun | undefined,
    settings: SceneSettings,
    isSwap: boolean,
    painted: ScrollPositions,
  ): { run: MotionRun; nextBaseline: SceneBaseline } {
    const snapshot = this.#snapshot;
    const { root } = snapshot;
    const isReplaced =
      isSwap || !snapshot.before.visibleStates.some(({ element }) => element.isConnected);
    // Content that stays may be scrolling under a finger, and must not be held back. For that, only
    // a scroll that the change itself has forced is part of the change.
    this.#updateViewportBoxes(painted.distanceSince(isReplaced ? undefined : isPushedBack));
    const interruptedTracks = previousRun ? this.#interrupt(previousRun) : [];
    // This is the one moment when the new layout is in place and nothing is animating it.
    const nextBaseline = new SceneBaseline(root, settings);

    const effect = isSwap ? settings.swapEffect : settings.changeEffect;
    const buildTracks = this.#trackBuilderFor(effect);
    const options: TransitionOptions = { direction: settings.direction };
    if (isSwap) {
      // Every child counts as new, even one that was reused, and only shared elements are matched.
      for (const child of layoutChildrenOf(root)) {
        snapshot.replaceWithCopy(child, this.#childCopies?.get(child));
      }
      options.matchOrder = ['shared'];
    }

    const run = new MotionRun();
    registerRun(run, root);
    const plan = { effect, buildTracks, options, addFlights: withFlights };
    const playFromPicture = () => playScene(run, snapshot, plan, interruptedTracks);
    playFromPicture();
    if (isReplaced) void onLateScroll(root, () => replay(run, playFromPicture), run.endSignal);
    return { run, nextBaseline };
  }

  #trackBuilderFor(effect: Effect): TrackBuilder {
    if (effect === this.#settings.swapEffect) return this.#buildSwapTracks;
    if (effect === this.#settings.changeEffect) return this.#buildChangeTracks;

    // The effect was set along with the change, so it has to make do with what was measured.
    const snapshot = this.#snapshot;
    const measured = [...snapshot.before.states.keys()];
    snapshot.kept = new Map(measured.map((element) => [element, undefined]));
    try {
      return effect.prepare(snapshot);
    } catch {
      // It needs more than that, so the previous effect is played one last time.
      return this.#buildChangeTracks;
    }
  }

  /**
   * Moves each measured box to where it would be in the viewport now, had nothing changed.
   *
   * @param scrolled How far the change has scrolled the root's content.
   */
  #updateViewportBoxes(scrolled: Point): void {
    const { root } = this.#snapshot;
    const matrix = matrixOf(root);
    const toViewport = vectorTransformOf(matrix);
    const scale = Math.hypot(matrix.a, matrix.b);
    const origin = transformedContentOrigin(root);
    const view = visibleRect(root);
    for (const [state, localCenter] of this.#localCenters) {
      const center = toViewport(localCenter);
      const width = state.width * scale;
      const height = state.height * scale;
      const left = origin.x + scrolled.x + center.x - width / 2;
      const top = origin.y + scrolled.y + center.y - height / 2;
      state.box = { left, top, width, height };
      state.inView = touches(view, state.box);
    }
  }

  /**
   * Ends a run, and corrects the baseline to where that run was showing each element. The update
   * has already moved the elements, so each is measured with and without the run's animations, and
   * the difference is added to its baseline.
   */
  #interrupt(run: ActiveRun): InterruptedTrack[] {
    const { root, before } = this.#snapshot;
    const animatedElements = new Set(run.playback?.tracks.map(({ element }) => element));
    const states = before.visibleStates.filter(({ element }) => animatedElements.has(element));
    // An element that has just been removed cannot be measured, so it is put back for a moment.
    const removed = states
      .map(({ element }) => element)
      .filter((element) => element !== root && !element.parentNode);
    root.append(...removed);

    const interruptedTracks = run.playback?.leftovers() ?? [];
    const animatedStates = states.map(({ element }) => measureElement(element));
    run.end('cancelled', true);
    states.forEach((state, index) => {
      const animated = animatedStates[index];
      const unanimated = measureElement(state.element);
      if (animated && unanimated) addDifference(state, unanimated, animated);
    });

    for (const element of removed) element.remove();
    return interruptedTracks;
  }
}

/** Whether a scroller has gone back because its content has become too short for its position. */
function isPushedBack({ scrollTop, scrollHeight, clientHeight }: Element, { y }: Point): boolean {
  return y < 0 && scrollHeight - clientHeight - scrollTop <= 1;
}

/** Gives a run new animations, which `play` starts, at the progress that it has reached. */
function replay(run: MotionRun, play: () => void): void {
  const { progress } = run;
  run.playback?.stop(true);
  play();
  run.seek(progress);
}

/** Changes `state` by as much as an animation was changing the same element. */
function addDifference(
  state: ElementState,
  unanimated: ElementState,
  animated: ElementState,
): void {
  if (isSameSize(unanimated, animated)) {
    const { x, y } = offsetBetweenCenters(unanimated.box, animated.box);
    state.box = translateRect(state.box, x, y);
    return;
  }
  // A size is animated as an absolute value, and from the top left corner.
  state.width = animated.width;
  state.height = animated.height;
  state.box = translateRect(
    animated.box,
    state.box.left - unanimated.box.left,
    state.box.top - unanimated.box.top,
  );
}

/** Where the root's scrolled content starts in the viewport, however the root is transformed. */
function transformedContentOrigin(root: Element): Point {
  const { box = boxOf(root), width = 0, height = 0 } = measureElement(root) ?? {};
  const toViewport = vectorTransformOf(matrixOf(root));
  const toCenter = toViewport({ x: width / 2 + root.scrollLeft, y: height / 2 + root.scrollTop });
  const center = centerOf(box);
  return { x: center.x - toCenter.x, y: center.y - toCenter.y };
}
