import { tryOrReport } from '../../support/segue-error.js';
import { centerOf, type Point } from '../geometry/rect.js';
import { Playback } from '../run/playback.js';
import type { MotionRun } from '../run/run.js';
import { resolveTiming, settleTiming } from '../run/timing.js';
import { endTimeOf } from '../run/tracks.js';
import { readInterruption } from '../screen-change/interruption.js';
import { levelTracks, stackFrames } from '../screen-change/stacking.js';
import type { ChangeDriver, ScreenChange } from '../screen-change/types.js';
import type { Track, TrackSetup } from '../types.js';
import { landingTracks, NOT_CONTINUED } from './landing.js';
import { LiftedLook } from './lifted-look.js';
import {
  AT_REST,
  draggedPose,
  liftOf,
  limitVelocity,
  NO_VELOCITY,
  returningMotion,
  returningPose,
  springSampleTimes,
  type MovingPose,
} from './pose.js';

/** The run's progress under a finger. It needs some behind it to go back, and some ahead to go on. */
const MIN_PROGRESS = 0.001;
const MAX_PROGRESS = 0.9;

/** The run that draws the screen, and what was measured when it began. */
interface Drawing {
  readonly root: Element;
  readonly change: ScreenChange;
  readonly run: MotionRun;
  readonly look: LiftedLook;
}

type Phase =
  /** The run is paused, and `redraw` shows the latest pose. */
  | { readonly name: 'held'; readonly redraw?: () => void }
  /** The run is playing backwards, and ends with the screen at rest. */
  | { readonly name: 'returning'; readonly durationMs: number }
  /** The run is playing forwards, and ends with the screen gone. */
  | { readonly name: 'landing' };

/**
 * A screen that a finger has picked up. It drives the return to the screen beneath.
 *
 * One run lasts from the first move until the screen has landed or sprung back, and is given other
 * tracks for each of those phases. Its progress never jumps, so whatever keeps time with it, such as
 * the bars, follows the finger and then carries on. Points and speeds are in the viewport's pixels.
 */
export class PickedScreen implements ChangeDriver {
  readonly #surface: HTMLElement;
  /** It is missing while the run waits for code. */
  #drawing: Drawing | undefined;
  #phase: Phase = { name: 'held' };
  /** How the screen is moving or, while it springs back, how it was moving when that began. */
  #motion: MovingPose = { pose: AT_REST, velocity: NO_VELOCITY };
  #grab = { pose: AT_REST, point: NO_VELOCITY };

  constructor(surface: HTMLElement) {
    this.#surface = surface;
  }

  /** Whether a run is drawing the screen. */
  get isDrawn(): boolean {
    return !!this.#drawing && !this.#drawing.run.endSignal.aborted;
  }

  start(root: Element, change: ScreenChange, run: MotionRun): Track[] {
    const drawing = { root, change, run, look: new LiftedLook(root, change, this.#surface) };
    this.#drawing = drawing;
    run.seek(this.#progress);
    return [...levelsOf(change), ...this.#holdingTracks(drawing)];
  }

  /** Takes hold of the screen at a point, wherever the screen has got to. */
  grab(point: Point): void {
    this.hold();
    this.#motion = { ...this.#motion, velocity: NO_VELOCITY };
    this.#grab = { pose: this.#motion.pose, point };
  }

  /** Follows a finger that is `offset` away from where it took hold. */
  drag(offset: Point, velocity = NO_VELOCITY): void {
    const drawing = this.#drawing;
    if (!drawing || this.#phase.name !== 'held') return;
    const { box, zoom } = drawing.look;
    const toOwnPixels = ({ x, y }: Point) => ({ x: x / zoom, y: y / zoom });
    const { pose: start, point } = this.#grab;
    const grip = toOwnPixels({ x: point.x - centerOf(box).x, y: point.y - centerOf(box).y });
    this.#motion = {
      pose: draggedPose(start, grip, toOwnPixels(offset), innerHeight / zoom),
      velocity: toOwnPixels(limitVelocity(velocity)),
    };
    this.#phase.redraw?.();
    drawing.run.seek(this.#progress);
  }

  /** Stops the screen where it is, if it is springing back. It remembers its velocity. */
  hold(): void {
    const drawing = this.#drawing;
    if (!drawing?.run.playback || this.#phase.name !== 'returning') return;
    const { durationMs } = this.#phase;
    const time = Math.max(1 - drawing.run.playback.time / durationMs, 0);
    this.#motion = returningMotion(this.#motion, durationMs, time);
    // This turns the run forwards again.
    drawing.run.reverse();
    drawing.run.pause();
    this.#replaceTracks(drawing, () => this.#holdingTracks(drawing));
    drawing.run.seek(this.#progress);
  }

  /** Plays the run backwards, until the screen is at rest. */
  springBack(): void {
    const drawing = this.#drawing;
    if (!drawing || !this.isDrawn || this.#phase.name !== 'held') return;
    const { root, run, look } = drawing;
    const durationMs = settleTiming(root).duration;
    this.#phase = { name: 'returning', durationMs };
    this.#replaceTracks(drawing, () => {
      const poses = springSampleTimes()
        .map((time) => ({ offset: 1 - time, pose: returningPose(this.#motion, durationMs, time) }))
        .reverse();
      const tracks = look.parts.map((part): Track => ({
        element: part.element,
        duration: durationMs,
        keyframes: poses.map(({ offset, pose }) => ({ ...part.styleAt(pose), offset })),
      }));
      // The spring fills the part of the run that lies behind. This track is as long as all of it.
      const clock = { element: look.surface, keyframes: [], duration: durationMs / this.#progress };
      return [...tracks, clock].map((track) => ({ ...track, goal: NOT_CONTINUED }));
    });
    run.reverse();
  }

  /** Plays the rest of the run, in which the screen leaves. */
  land(): void {
    const drawing = this.#drawing;
    if (!drawing || !this.isDrawn || this.#phase.name === 'landing') return;
    this.hold();
    const { root, change, run, look } = drawing;
    this.#phase = { name: 'landing' };
    this.#replaceTracks(drawing, () => {
      const tracks = landingTracks(root, change, look, this.#motion);
      // The landing fills the part of the run that lies ahead.
      const delay = (endTimeOf(tracks) * this.#progress) / (1 - this.#progress);
      return tracks.map((track) => (track.duration ? { ...track, delay } : track));
    });
    run.play();
  }

  get #progress(): number {
    return Math.min(Math.max(liftOf(this.#motion.pose), MIN_PROGRESS), MAX_PROGRESS);
  }

  /**
   * The tracks show the pose at the run's progress, and go on from there to rest. So if another
   * change of screens interrupts them, they play out as anything else that is interrupted does.
   */
  #holdingTracks({ root, look }: Drawing): Track[] {
    // A run that takes no time would finish under the finger.
    const duration = resolveTiming(root, {}).duration || 1;
    let reloadKeyframes: Parameters<TrackSetup>[1];
    const fixture: TrackSetup = (_, reload) => {
      reloadKeyframes = reload;
      return () => (reloadKeyframes = undefined);
    };
    const held = look.parts.map((part) => ({ part, keyframes: [] as Keyframe[] }));
    const redraw = () => {
      for (const { part, keyframes } of held) {
        const style = part.styleAt(this.#motion.pose);
        keyframes.splice(
          0,
          Infinity,
          { ...style, offset: 0 },
          { ...style, offset: this.#progress },
        );
        reloadKeyframes?.(keyframes);
      }
    };
    redraw();
    this.#phase = { name: 'held', redraw };
    return held.map(({ part, keyframes }) => ({
      element: part.element,
      keyframes,
      duration,
      fixture,
    }));
  }

  /** `makeTracks` is called while nothing is animated, so that it can measure. */
  #replaceTracks({ change, run }: Drawing, makeTracks: () => Track[]): void {
    const previous = run.playback;
    previous?.stop(true);
    const makePlayback = () => new Playback([...levelsOf(change), ...makeTracks()]);
    const playback = tryOrReport(makePlayback, change.onError);
    for (const listener of previous?.timeListeners ?? []) playback?.timeListeners.add(listener);
    run.start(playback);
  }
}

const levelsOf = (change: ScreenChange): Track[] =>
  levelTracks(stackFrames(change, readInterruption(change)));
