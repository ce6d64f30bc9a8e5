import { byProperty, endOf, groupBy, propertiesOf, valuesOf } from '../run/tracks.js';
import type { Track } from '../types.js';

/** A track of an interrupted run, with the values that it had reached. */
export interface Leftover extends Track {
  now: Keyframe;
  /** Eased. */
  progress: number;
}

/** Where a track is drawn, when that is not on its own element. */
export type Placement = (track: Track) => Pick<Track, 'element' | 'pseudoElement'>;

interface Playing {
  track: Track;
  animation: Animation;
}

const progressOf = ({ effect }: Animation): number => effect!.getComputedTiming().progress ?? 1;

/** Tracks, playing as one on Web Animations. */
export class Playback {
  readonly duration: number;
  #place: Placement;
  readonly #playing = new Set<Playing>();
  readonly #scripted: Playing[];
  readonly #fixtures;
  #undo: (() => void)[] = [];
  #frame = 0;
  #clock: Animation | undefined;

  constructor(tracks: Track[], place: Placement = (track) => track) {
    this.#place = place;
    this.#fixtures = new Set(tracks.map((track) => track.fixture));
    try {
      this.mount();
      const isLate = ({ keyframes }: Track) => typeof keyframes === 'function';
      for (const track of tracks) if (!isLate(track)) this.#animate(track);
      this.#scripted = [...this.#playing].filter(({ track }) => track.onFrame);
      this.#draw();
      this.#measure(tracks.filter(isLate));
    } catch (error) {
      this.stop();
      throw error;
    }
    this.duration = endOf(this.tracks);
  }

  get tracks(): Track[] {
    return [...this.#playing].map(({ track }) => track);
  }

  /** The animation that ends last. It keeps the time for all. */
  get clock(): Animation | undefined {
    const isLast = ({ track }: Playing) => endOf([track]) === this.duration;
    return (this.#clock ??= [...this.#playing].find(isLast)?.animation);
  }

  get time(): number {
    return Math.min(Math.max((this.clock?.currentTime ?? 0) as number, 0), this.duration);
  }

  /** Goes to `time`, and plays on at `rate`. A rate of 0 pauses. */
  set(time: number, rate: number): void {
    const now = document.timeline.currentTime as number;
    for (const { animation } of this.#playing) {
      if (rate) {
        // `play()` would rewind the tracks that have ended.
        animation.playbackRate = rate;
        animation.startTime = now - time / rate;
      } else {
        animation.playbackRate = 1;
        animation.pause();
        animation.currentTime = time;
      }
    }
    this.#draw();
  }

  /** The tracks as they stand, with the present as their time 0. */
  leftovers(): Leftover[] {
    const { time } = this;
    return [...this.#playing].map(({ track, animation }) => {
      const { element, pseudoElement } = this.#place(track);
      const now = valuesOf(track, getComputedStyle(element, pseudoElement));
      return { ...track, delay: (track.delay ?? 0) - time, now, progress: progressOf(animation) };
    });
  }

  /** Starts the tracks again, drawn somewhere else. */
  moveTo(place: Placement): void {
    this.#place = place;
    // Chromium does not move an effect on to a View Transition's pseudo-element, so each is made anew.
    for (const playing of this.#playing) {
      playing.animation.cancel();
      playing.animation = this.#create(playing.track);
    }
    this.#clock = undefined;
  }

  mount(): void {
    for (const fixture of this.#fixtures) if (fixture) this.#undo.push(fixture(this.#drop));
  }

  unmount(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }

  /** Leaves nothing behind. Scripted tracks go to their end, unless a later run takes them over. */
  stop(isTakenOver?: boolean): void {
    cancelAnimationFrame(this.#frame);
    for (const { animation } of this.#playing) animation.cancel();
    this.unmount();
    if (!isTakenOver) for (const { track } of this.#playing) track.onFrame?.(1);
  }

  #animate(track: Track): void {
    this.#playing.add({ track, animation: this.#create(track) });
  }

  #create(track: Track): Animation {
    const { element, pseudoElement } = this.#place(track);
    const { duration, delay, easing, reversed } = track;
    const animation = element.animate(byProperty(track.keyframes as Keyframe[]), {
      duration,
      delay,
      easing,
      pseudoElement,
      direction: reversed ? 'reverse' : 'normal',
      fill: 'both',
    });
    // The compositor plays on while a run is set up, so a leftover that waited would step back.
    if ((track as Leftover).now) animation.startTime = document.timeline.currentTime;
    return animation;
  }

  /** Starts the tracks that measure: at each depth, all the reads and then all the writes. */
  #measure(tracks: Track[]): void {
    const earlier = groupBy(this.#playing, ({ track }) => track.element);
    const levels = [...groupBy(tracks, ({ depth = 0 }) => depth)].sort(([a], [b]) => a - b);
    for (const [, level] of levels) {
      const measured = level.map((track) => ({
        ...track,
        keyframes: (track.keyframes as () => Keyframe[])(),
      }));
      for (const track of measured) {
        if (!track.keyframes) continue;
        // It starts from what an earlier track of the same property shows, and takes its place.
        for (const playing of earlier.get(track.element) ?? []) {
          if (propertiesOf(playing.track).join() !== propertiesOf(track).join()) continue;
          playing.animation.cancel();
          this.#playing.delete(playing);
        }
        this.#animate(track);
      }
    }
  }

  #drop = (element: Element): void => {
    for (const playing of this.#playing) {
      if (playing.track.element !== element) continue;
      // It may be the clock, so it runs on with nothing to move.
      (playing.animation.effect as KeyframeEffect).target = null;
      playing.track = { ...playing.track, element: new Image(), fixture: undefined };
    }
  };

  #draw = (): void => {
    cancelAnimationFrame(this.#frame);
    for (const { track, animation } of this.#scripted) {
      track.onFrame?.(progressOf(animation));
    }
    if (this.#scripted.some(({ animation }) => animation.playState === 'running')) {
      this.#frame = requestAnimationFrame(this.#draw);
    }
  };
}
