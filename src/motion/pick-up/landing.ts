// The tracks with which a screen that has been let go leaves.
import { prefersReducedMotion } from '../../support/environment.js';
import { boxOf } from '../dom/measure.js';
import { toCssTranslate } from '../dom/transforms.js';
import { centerOf, type Point, type Rect } from '../geometry/rect.js';
import { briefFadeTiming, resolveTiming } from '../run/timing.js';
import { staticTrack } from '../run/tracks.js';
import type { ScreenChange } from '../screen-change/types.js';
import type { Timing, Track } from '../types.js';
import { paintedBoxOf, type LiftedLook } from './lifted-look.js';
import { planMoves, type PlannedMove } from './planned-moves.js';
import {
  springDrift,
  springProgress,
  springSampleTimes,
  type MovingPose,
  type Pose,
} from './pose.js';

/** No property rests at this `goal`, so a run that interrupts such a track drops it. */
export const NOT_CONTINUED = 'not continued';

/** The share of the way in which a screen fades out around its shared element, which flies on. */
const FADE_SHARE = 0.6;
/** The share of the way in which whatever was fading out under the finger finishes that. */
const EARLY_FADE_SHARE = 0.25;

/** Where a screen heads if no container takes it, and the part of the way in which it fades. */
interface Exit {
  pose: Pose;
  fade: [start: number, end: number];
}

/**
 * Lands the screen in the card or the shared element that it came from. With neither, it slides out
 * of the window. Whatever moves sets off at the velocity that the screen has.
 */
export function landingTracks(
  root: Element,
  change: ScreenChange,
  look: LiftedLook,
  { pose, velocity }: MovingPose,
): Track[] {
  const isReduced = prefersReducedMotion();
  const timing = isReduced
    ? briefFadeTiming(root)
    : resolveTiming(root, { easing: springProgress }, 'long1');
  const { moves, exit } = look.measureAt(pose, () => {
    const moves = planMoves(root, change);
    return { moves, exit: isReduced ? fadeInPlace(pose) : findExit(look, pose, moves) };
  });
  const { surface } = look;
  const isContained = moves.some(({ kind, from }) => kind === 'container' && from === surface);
  const leavingFrame = { element: surface, role: 'old', layer: 'top' } as const;

  const tracks = moves.flatMap((move) => moveTracks(move, timing, velocity, look.zoom));
  if (!isContained) {
    const keyframes = [look.surfaceAt(pose), look.surfaceAt(exit.pose)];
    const [start, end] = exit.fade;
    const fade = [
      { offset: start, opacity: 1 },
      ...[end, 1].map((offset) => ({ offset, opacity: 0 })),
    ];
    tracks.push(
      { ...leavingFrame, ...timing, keyframes },
      { ...leavingFrame, ...timing, keyframes: fade },
    );
  }
  if (!isReduced) {
    const keyframes = drift(velocity, timing, (point) => ({ translate: toCssTranslate(point) }));
    tracks.push({ ...leavingFrame, duration: timing.duration, keyframes });
  }
  return [...tracks, ...surroundingTracks(change, look, pose, timing)];
}

const fadeInPlace = (pose: Pose): Exit => ({ pose, fade: [0, 1] });

/** It measures, so the screen must have `pose`. */
function findExit(look: LiftedLook, pose: Pose, moves: readonly PlannedMove[]): Exit {
  const areaOf = ({ from }: PlannedMove) => boxOf(from).width * boxOf(from).height;
  const [largest] = moves.toSorted((a, b) => areaOf(b) - areaOf(a));
  if (largest) {
    const followed = followingPose(look, pose, boxOf(largest.from), boxOf(largest.to));
    return { pose: followed, fade: [0, FADE_SHARE] };
  }
  const distance = Math.max(innerHeight - paintedBoxOf(look.surface).top, 0) / look.zoom;
  return { pose: { ...pose, y: pose.y + distance }, fade: [FADE_SHARE, 1] };
}

/** The pose in which the part of the screen that is drawn at `from` lies on `to`. */
function followingPose({ surface, zoom }: LiftedLook, pose: Pose, from: Rect, to: Rect): Pose {
  const ratio = to.width / from.width;
  const center = centerOf(boxOf(surface));
  const along = (axis: keyof Point) => {
    const target = centerOf(to)[axis] + (center[axis] - centerOf(from)[axis]) * ratio;
    return pose[axis] + (target - center[axis]) / zoom;
  };
  return { x: along('x'), y: along('y'), scale: pose.scale * ratio };
}

/** A flight's or a container's own tracks, as a spring that drifts with the velocity. */
function moveTracks(
  { kind, tracks, layers, scrim }: PlannedMove,
  timing: Timing,
  velocity: Point,
  zoom: number,
): Track[] {
  const fixture = tracks[0]?.fixture;
  // The pixels of a container's layers are those of the viewport.
  const scale = kind === 'container' ? zoom : 1;
  const keyframes = drift(velocity, timing, ({ x, y }) => ({
    transform: `translate(${x * scale}px, ${y * scale}px)`,
  }));
  return [
    ...tracks.map((track) => (track.duration ? { ...track, ...timing } : track)),
    ...layers.map((element) => ({ element, fixture, keyframes, duration: timing.duration })),
    // The page is dimmed already.
    ...(scrim ? [staticTrack(scrim, { visibility: 'hidden' }, { fixture })] : []),
  ];
}

function drift(velocity: Point, { duration }: Timing, toStyle: (drift: Point) => Keyframe) {
  return springSampleTimes().map((offset): Keyframe => ({
    ...toStyle(springDrift(velocity, duration, offset)),
    offset,
  }));
}

function surroundingTracks(
  { leaving, scrims }: ScreenChange,
  look: LiftedLook,
  pose: Pose,
  timing: Timing,
): Track[] {
  const roles = new Map<Element, Track['role']>(scrims);
  const beneath = look.beneath.map((part): Track => {
    const { element, finalStyle } = part;
    const start = part.styleAt(pose);
    const role = roles.get(element) ?? (leaving.includes(element as HTMLElement) ? 'old' : 'new');
    return { ...timing, element, role, keyframes: [start, { ...start, ...finalStyle }] };
  });
  const fading = look.fading.map((part): Track => {
    const { element, finalStyle } = part;
    const keyframes = [part.styleAt(pose), { ...finalStyle, offset: EARLY_FADE_SHARE }, finalStyle];
    return { ...timing, element, keyframes, goal: NOT_CONTINUED };
  });
  return [...beneath, ...fading];
}
