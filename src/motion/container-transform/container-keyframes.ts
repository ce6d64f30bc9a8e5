import { lerp } from '../geometry/lerp.js';
import type { ContainerGeometry, ContainerState } from './container-geometry.js';

// Values change linearly between keyframes. That stays within a pixel of the true geometry if each
// step covers no more than this share of the animation, and scales the contents by no more than this.
const MAX_STEP = 1 / 24;
const MAX_SCALE_RATIO = 1.06;
/** The closest that two keyframes come, as a share of the animation. */
const MIN_STEP = 1 / 2048;

/** The progress at an animation's first frame, and at its last. */
export type ProgressSpan = readonly [from: number, to: number];

/** Turns part of a container transform into keyframes, so that no script runs while it plays. */
export class ContainerSampler {
  /** The container's state at each sampled offset. */
  readonly states: ContainerState[];
  readonly #offsets: number[];
  readonly #stateAt: (offset: number) => ContainerState;

  constructor(geometry: ContainerGeometry, [from, to]: ProgressSpan) {
    this.#stateAt = (offset) => geometry.at(lerp(from, to, offset));
    const innerStops = geometry.stops
      .map((stop) => (stop - from) / (to - from))
      .filter((offset) => offset > MIN_STEP && offset < 1 - MIN_STEP)
      .sort((a, b) => a - b);

    this.#offsets = [0];
    let previous = 0;
    for (const stop of [...innerStops, 1]) {
      this.#offsets.push(...this.#subdivide(previous, stop));
      previous = stop;
    }
    this.states = this.#offsets.map(this.#stateAt);
  }

  /**
   * The keyframes of one animated quantity.
   *
   * @param numbersOf Reads the quantity from a state.
   * @param toKeyframe Writes those numbers as CSS.
   */
  keyframes(
    numbersOf: (state: ContainerState) => number[],
    toKeyframe: (numbers: number[]) => Keyframe,
  ): Keyframe[] {
    const keyframes = this.states.map((state, index) => ({
      ...toKeyframe(numbersOf(state)),
      offset: this.#offsets[index],
    }));

    // When an easing overshoots, the browser extrapolates the first or the last pair of keyframes.
    // But past its ends a container goes on changing in only some respects. So a keyframe is added
    // just inside each end, which mirrors the state just outside it.
    const mirrorKeyframe = (end: number, inwards: number) => {
      const outside = numbersOf(this.#stateAt(end - inwards));
      const atEnd = numbersOf(this.#stateAt(end));
      const mirrored = atEnd.map((value, index) => 2 * value - (outside[index] ?? value));
      return { ...toKeyframe(mirrored), offset: end + inwards };
    };
    keyframes.splice(1, 0, mirrorKeyframe(0, MIN_STEP));
    keyframes.splice(-1, 0, mirrorKeyframe(1, -MIN_STEP));
    return keyframes;
  }

  opacityKeyframes(opacityOf: (state: ContainerState) => number): Keyframe[] {
    return this.keyframes(
      (state) => [opacityOf(state)],
      ([opacity]) => ({ opacity }),
    );
  }

  /** The offsets after `start`, up to and including `end`, in steps that are small enough. */
  #subdivide(start: number, end: number): number[] {
    const step = end - start;
    const scaleRatio = this.#stateAt(end).end.scale / this.#stateAt(start).end.scale;
    const isAccurate = step <= MAX_STEP && Math.max(scaleRatio, 1 / scaleRatio) <= MAX_SCALE_RATIO;
    // Halving a shorter step could put a keyframe among those that are added at the ends.
    const canHalve = step >= 3 * MIN_STEP;
    if (isAccurate || !canHalve) return [end];
    const middle = (start + end) / 2;
    return [...this.#subdivide(start, middle), ...this.#subdivide(middle, end)];
  }
}
