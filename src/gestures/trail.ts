import type { Point } from '../motion/geometry/rect.js';
import type { Sample } from './follow-press.js';

/** The velocity of a release is the average over this time. */
const VELOCITY_WINDOW_MS = 100;
/** What is dragged gains this much on the pointer for each pixel, until it has caught up. */
const CATCH_UP_RATE = 0.5;

/** The way that a pointer has come since its press, in pixels of the viewport. */
export class Trail {
  readonly #origin: Point;
  readonly #slop: number;
  #latest: Sample;
  /** The samples of the velocity's window, oldest first. */
  #recent: Sample[];
  /** The furthest that the pointer has been from its press. */
  #reach = 0;

  constructor(press: Sample, slop: number) {
    this.#origin = press.point;
    this.#slop = slop;
    this.#latest = press;
    this.#recent = [press];
  }

  add(sample: Sample): void {
    const isRecent = ({ time }: Sample) => sample.time - time < VELOCITY_WINDOW_MS;
    this.#recent = [...this.#recent.filter(isRecent), sample];
    this.#latest = sample;
    this.#reach = Math.max(this.#reach, Math.hypot(this.offset.x, this.offset.y));
  }

  /** Whether the pointer has never left the slop around its press. */
  get isTap(): boolean {
    return this.#reach < this.#slop;
  }

  /** Where the pointer is, from its press. */
  get offset(): Point {
    const { x, y } = this.#latest.point;
    return { x: x - this.#origin.x, y: y - this.#origin.y };
  }

  /** Where to draw what is dragged. It sets off from rest, so that it does not jump by the slop. */
  get easedOffset(): Point {
    if (this.isTap) return { x: 0, y: 0 };
    const travelled = (this.#reach - this.#slop) * (1 + CATCH_UP_RATE);
    const share = Math.min(travelled / this.#reach, 1);
    return { x: this.offset.x * share, y: this.offset.y * share };
  }

  /** In pixels per millisecond. A pointer that has stood still has none. */
  get velocity(): Point {
    const { point, time } = this.#latest;
    const [oldest = this.#latest] = this.#recent;
    const elapsedMs = Math.max(time - oldest.time, 1);
    return { x: (point.x - oldest.point.x) / elapsedMs, y: (point.y - oldest.point.y) / elapsedMs };
  }
}
