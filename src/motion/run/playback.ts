import type { Track, TrackSetup } from '../types.js';
import {
  animatedPropertiesOf,
  computedValuesOf,
  endTimeOf,
  groupBy,
  isDeferred,
} from './tracks.js';
import { watchForEnd, type PlayingRun } from './watch-for-end.js';

/**
 * A track of an interrupted run, with the point that it had reached. The run that interrupts may
 * belong to another copy of this package, so these properties cannot be renamed.
 */
export interface InterruptedTrack extends Track {
  /** The values that the animated properties had at the interruption. */
  now: Keyframe;
  /** The track's eased progress at the interruption. */
  progress: number;
}

/** Says which element or pseudo-element a track is played on. */
export type Placement = (track: Track) => Pick<Track, 'element' | 'pseudoElement'>;

interface TrackAnimation {
  track: Track;
  animation: Animation;
}

/** Plays a set of tracks as one, with the Web Animations API. It starts when it is created. */
export class Playback {
  /** The time at which the last track ends, in milliseconds. */
  readonly duration: number;
  /**
   * These are called after each `set()`. An app bar of another copy of this package may use them,
   * with `clock` and `duration`, so none of the three can be renamed.
   */
  readonly timeListeners = new Set<() => void>();

  readonly #animations = new Set<TrackAnimation>();
  /** The animations whose track has an `onFrame` callback. */
  readonly #scripted: TrackAnimation[];
  readonly #setups = new Set<TrackSetup>();
  #teardowns: (() => void)[] = [];
  #placement: Placement;
  #clock: Animation | undefined;
  #frameRequest = 0;

  /** If a track cannot be played, this undoes all that it has done, and throws. */
  constructor(tracks: Track[], placement: Placement = (track) => track) {
    this.#placement = placement;
    for (const { fixture } of tracks) {
      if (fixture) this.#setups.add(fixture);
    }
    try {
      this.mount();
      for (const track of tracks) {
        if (!isDeferred(track)) this.#startTrack(track);
      }
      this.#scripted = [...this.#animations].filter(({ track }) => track.onFrame);
      this.#drawScriptedTracks();
      this.#startDeferredTracks(tracks.filter(isDeferred));
    } catch (error) {
      this.stop();
      throw error;
    }
    this.duration = endTimeOf(this.tracks);
  }

  /** The tracks that are playing. None of them is deferred any more. */
  get tracks(): Track[] {
    return [...this.#animations].map(({ track }) => track);
  }

  /** The animation that ends last. Its time and its events stand for those of the whole set. */
  get clock(): Animation | undefined {
    this.#clock ??= [...this.#animations].find(
      ({ track }) => endTimeOf([track]) === this.duration,
    )?.animation;
    return this.#clock;
  }

  /** The current time in milliseconds, from 0 to `duration`. */
  get time(): number {
    const currentTime = (this.clock?.currentTime ?? 0) as number;
    return Math.min(Math.max(currentTime, 0), this.duration);
  }

  /** Ends `run` when these animations end. The code is here to stay out of a host's first download. */
  watchForEnd(run: PlayingRun): void {
    watchForEnd(run, this);
  }

  /** Seeks to `time`, and plays from there at `rate`. A rate of 0 pauses, and -1 plays backwards. */
  set(time: number, rate: number): void {
    const now = document.timeline.currentTime as number;
    for (const { animation } of this.#animations) {
      if (rate === 0) {
        animation.playbackRate = 1;
        animation.pause();
        animation.currentTime = time;
      } else {
        // Setting the start time resumes an animation. `play()` would rewind one that has ended.
        animation.playbackRate = rate;
        animation.startTime = now - time / rate;
      }
    }
    this.#drawScriptedTracks();
    for (const listener of this.timeListeners) listener();
  }

  /** Describes the tracks for a run that interrupts them, with the present moment as its time 0. */
  leftovers(): InterruptedTrack[] {
    const { time } = this;
    return [...this.#animations].map(({ track, animation }) => {
      const { element, pseudoElement } = this.#placement(track);
      return {
        ...track,
        delay: (track.delay ?? 0) - time,
        now: computedValuesOf(track, getComputedStyle(element, pseudoElement)),
        progress: easedProgressOf(animation),
      };
    });
  }

  /** Restarts the tracks on other elements or pseudo-elements. */
  moveTo(placement: Placement): void {
    this.#placement = placement;
    // Chromium cannot retarget an existing animation to a View Transition's pseudo-element, so each
    // animation is created again.
    for (const item of this.#animations) {
      item.animation.cancel();
      item.animation = this.#createAnimation(item.track);
    }
    this.#clock = undefined;
  }

  /** Makes the changes to the page that the tracks need, such as inserting temporary elements. */
  mount(): void {
    for (const setUp of this.#setups) {
      this.#teardowns.push(setUp(this.#dropElement, this.#reloadKeyframes));
    }
  }

  /** Undoes `mount()`. The animations go on. */
  unmount(): void {
    for (const tearDown of this.#teardowns.splice(0).reverse()) tearDown();
  }

  /**
   * Cancels the animations and undoes every change to the page.
   *
   * @param isInterrupted Whether another run continues from here. If not, each `onFrame` callback
   *   is called with 1, so that what it animates ends up in its final state.
   */
  stop(isInterrupted?: boolean): void {
    cancelAnimationFrame(this.#frameRequest);
    for (const { animation } of this.#animations) animation.cancel();
    this.unmount();
    if (isInterrupted) return;
    for (const { track } of this.#animations) track.onFrame?.(1);
  }

  #startTrack(track: Track): void {
    this.#animations.add({ track, animation: this.#createAnimation(track) });
  }

  #createAnimation(track: Track): Animation {
    const { element, pseudoElement } = this.#placement(track);
    const { duration, delay, easing, reversed } = track;
    const animation = element.animate(toFastestForm(track.keyframes as Keyframe[]), {
      duration,
      delay,
      easing,
      pseudoElement,
      direction: reversed ? 'reverse' : 'normal',
      fill: 'both',
    });
    // The compositor keeps playing an interrupted track while the new run is set up. If the track
    // then waited for the next frame to start, as a new animation does, it would jump back.
    const continuesInterruptedTrack = 'now' in track;
    if (continuesInterruptedTrack) animation.startTime = document.timeline.currentTime;
    return animation;
  }

  /**
   * Starts the tracks that have to measure the page, one depth at a time. All the tracks of a depth
   * measure before any of them starts, so each depth costs a single layout.
   */
  #startDeferredTracks(tracks: Track[]): void {
    const startedByElement = groupBy(this.#animations, ({ track }) => track.element);
    const levels = [...groupBy(tracks, ({ depth = 0 }) => depth)].sort(([a], [b]) => a - b);
    for (const [, level] of levels) {
      const measured: Track[] = [];
      for (const track of level) {
        const keyframes = (track.keyframes as () => Keyframe[] | undefined)();
        if (keyframes) measured.push({ ...track, keyframes });
      }
      for (const track of measured) {
        const started = startedByElement.get(track.element);
        if (started) this.#cancelSuperseded(started, track);
        this.#startTrack(track);
      }
    }
  }

  /**
   * A deferred track starts from what the other tracks of its element show. So it replaces any of
   * them that animates the same properties.
   */
  #cancelSuperseded(candidates: TrackAnimation[], replacement: Track): void {
    const properties = animatedPropertiesOf(replacement).join();
    for (const candidate of candidates) {
      if (animatedPropertiesOf(candidate.track).join() !== properties) continue;
      candidate.animation.cancel();
      this.#animations.delete(candidate);
    }
  }

  /** Stops animating an element, for example because the app has taken it back during its exit. */
  #dropElement = (element: Element): void => {
    for (const item of this.#animations) {
      if (item.track.element !== element) continue;
      // The animation may be the clock, so it is not cancelled, but left to run without a target.
      (item.animation.effect as KeyframeEffect).target = null;
      const placeholder = document.createElement('div');
      item.track = { ...item.track, element: placeholder, fixture: undefined };
    }
  };

  #reloadKeyframes = (keyframes: Keyframe[]): void => {
    for (const { track, animation } of this.#animations) {
      if (track.keyframes !== keyframes) continue;
      (animation.effect as KeyframeEffect).setKeyframes(keyframes);
    }
  };

  /** Calls the `onFrame` callbacks now, and again on each frame while any of them is running. */
  #drawScriptedTracks = (): void => {
    cancelAnimationFrame(this.#frameRequest);
    for (const { track, animation } of this.#scripted) {
      track.onFrame?.(easedProgressOf(animation));
    }
    if (this.#scripted.some(({ animation }) => animation.playState === 'running')) {
      this.#frameRequest = requestAnimationFrame(this.#drawScriptedTracks);
    }
  };
}

function easedProgressOf(animation: Animation): number {
  return animation.effect?.getComputedTiming().progress ?? 1;
}

/**
 * Rewrites a simple pair of keyframes as a pair of values for each property, which Chromium parses
 * in half the time. Any other keyframes are returned as they are.
 */
function toFastestForm(keyframes: Keyframe[]): Keyframe[] | PropertyIndexedKeyframes {
  if (keyframes.length !== 2) return keyframes;
  const { offset: startOffset, ...from } = keyframes[0]!;
  const { offset: endOffset, ...to } = keyframes[1]!;
  const names = Object.keys(from);
  const spansWholeTrack = (startOffset ?? 0) === 0 && (endOffset ?? 1) === 1;
  const hasOptions = Boolean(from.easing ?? from.composite);
  const hasSameProperties =
    names.length === Object.keys(to).length && names.every((name) => name in to);
  if (!spansWholeTrack || hasOptions || !hasSameProperties) return keyframes;
  return Object.fromEntries(names.map((name) => [name, [from[name], to[name]] as string[]]));
}
