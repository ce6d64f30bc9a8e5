import { dataOption } from '../../support/attribute-values.js';
import { descendantsOf } from '../../support/composed-tree.js';
import { isRtl, prefersReducedMotion } from '../../support/environment.js';
import { tryOrReport } from '../../support/segue-error.js';
import { boxOf } from '../dom/measure.js';
import { effectOf } from '../effects/transition-effect.js';
import { hasArea, unionOf, type Rect } from '../geometry/rect.js';
import { withoutMovement } from '../run/reduced-motion.js';
import { resolveTiming } from '../run/timing.js';
import { endTimeOf, enterOrExitKeyframes, groupBy } from '../run/tracks.js';
import { screenSharedElements } from '../shared-elements/lazy.js';
import type { ElementChange, Scene, Track } from '../types.js';
import { removedFrames, ScreenCapture, stayingFrames } from './screen-capture.js';
import type { Interruption, ScreenChange } from './types.js';

type MakeTracks = (scene: Scene) => Track[];

/**
 * Measures the screens before the update. The function that it returns is called after the update,
 * and makes the tracks of the transition, of `data-enter` and `data-exit`, and of shared elements.
 */
export function prepareEffectTracks(
  root: Element,
  change: ScreenChange,
  interruption: Interruption,
): () => Track[] {
  const { entering, direction, trigger, overlay, topLayer, backdrops, onError } = change;
  const leaving = change.leaving.filter((frame) => !interruption.leavingAbove.includes(frame));
  const { drawnBoxes } = interruption;
  const staying = stayingFrames(change);
  const screens = { leaving, entering, staying, topLayer, backdrops, drawnBoxes };
  const capture = new ScreenCapture(root, screens, trigger, direction);
  const effect = effectOf(change.transition, direction);
  const makeTransitionTracks = effect.prepare(capture);
  const makeFlightTracks = screenSharedElements.loaded?.prepareFlights(root, change, interruption);
  const exits = prepareElementEffects(root, change, 'exit');

  return () => {
    capture.compare();
    const frames = capture.frames.changes;
    const box = boundsOf(frames, root);
    const scene: Scene = { root, box, direction, rtl: isRtl(root), overlay, report: onError };
    const tracks = makeTransitionTracks(scene);
    if (!endTimeOf(tracks)) return [];
    if (prefersReducedMotion()) return withoutMovement(root, tracks, frames);

    tracks.push(...frameFades(root, change, frames, tracks));
    tagFrameTracks(tracks, frames);
    const elementEffects = [...exits, ...prepareElementEffects(root, change, 'enter')];
    // A flight lasts as long as the transition, but never less than a medium duration.
    const flightDuration = Math.max(endTimeOf(tracks), resolveTiming(root, {}, 'medium2').duration);
    const flightDefaults = { duration: flightDuration, path: effect.options.path };
    return [
      ...tracks,
      ...elementEffects.flatMap((makeTracks) => makeTracks(scene)),
      ...(makeFlightTracks?.(scene, flightDefaults) ?? []),
    ];
  };
}

/** The box around all the frames, or the root's if they are empty. */
function boundsOf(frames: ElementChange[], root: Element): Rect {
  const boxes = frames.flatMap(({ start, end }) => (end ?? start)?.box ?? []).filter(hasArea);
  return boxes.length ? boxes.reduce(unionOf) : boxOf(root);
}

/** Fades the frames that the transition's own tracks would not bring into sight, or out of it. */
function frameFades(
  root: Element,
  { topLayer = [] }: ScreenChange,
  frames: ElementChange[],
  tracks: Track[],
): Track[] {
  const needsFade = ({ element, layer }: ElementChange) => {
    // An effect that moves only what is inside the screens leaves the upper frame as it is.
    const isMotionless = layer === 'top' && !tracks.some((track) => track.element === element);
    // A dialog is in the top layer, where the other screen of the change cannot cover it.
    const isUncoverable = frames.length > 1 && topLayer.includes(element as HTMLElement);
    return isMotionless || isUncoverable;
  };
  return frames.filter(needsFade).map(({ element, role }) => ({
    ...resolveTiming(root, { duration: endTimeOf(tracks) }, 0, 'legacy'),
    element,
    role,
    keyframes: enterOrExitKeyframes(role, { opacity: 0 }),
  }));
}

/** Writes each frame's role and layer on its tracks, for a later change that interrupts them. */
function tagFrameTracks(tracks: Track[], frames: ElementChange[]): void {
  for (const track of tracks) {
    const frame = frames.findLast(({ element }) => element === track.element);
    if (!frame) continue;
    track.role = frame.role;
    track.layer = frame.layer;
  }
}

/** Prepares the effects that elements inside the screens name in `data-exit` or `data-enter`. */
function prepareElementEffects(
  root: Element,
  change: ScreenChange,
  option: 'exit' | 'enter',
): MakeTracks[] {
  const isExit = option === 'exit';
  const nameOf = (element: Element) => dataOption(element, option) ?? '';
  const frames = isExit ? removedFrames(change) : change.entering;
  const marked = frames.flatMap(descendantsOf).filter(nameOf);

  const prepare = (name: string, elements: Element[]): MakeTracks => {
    const screens = { leaving: isExit ? elements : [], entering: isExit ? [] : elements };
    const capture = new ScreenCapture(root, screens, change.trigger);
    const makeTracks = effectOf(name, change.direction).prepare(capture);
    capture.compare();
    return makeTracks;
  };
  // The elements that share a name play as one effect, so that it can stagger them.
  return [...groupBy(marked, nameOf)].flatMap(
    ([name, elements]) => tryOrReport(() => prepare(name, elements), change.onError) ?? [],
  );
}
