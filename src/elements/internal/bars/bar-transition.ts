import type { HostRun, HostView } from '../../../screens/hosts.js';
import { RunFollower, type RunTrack } from '../run-follower.js';

/** Material's standard easing, with which the bars keep pace with the screens. */
const EASING = 'cubic-bezier(0.2, 0, 0, 1)';

/**
 * Takes a bar from how it looks now to how it looks after its next render, in time with the host's
 * run. A run that interrupts another goes on from what is on screen.
 *
 * @typeParam Pose What there is to know of how the bar looks at one moment.
 */
export abstract class BarTransition<Pose> {
  readonly #getView: () => HostView | undefined;
  readonly #follower = new RunFollower();
  /** The pose to start from, until the animations have been made. */
  #pending: Pose | undefined;

  constructor(getView: () => HostView | undefined) {
    this.#getView = getView;
  }

  /** Whether the bar is following a run, or is about to. */
  get isActive(): boolean {
    return !!this.#pending || !!this.#follower.run;
  }

  /** Notes how the bar looks. Call it before the bar changes, and `play()` afterwards. */
  start(): void {
    this.#pending ??= this.readPose();
    this.#follower.stop();
  }

  /** Starts from the noted pose. The host must have laid out its new screens. */
  play(): void {
    const pose = this.#pending;
    const view = this.#getView();
    const run = view?.run;
    this.#pending = undefined;
    if (!pose || !run) return;
    // Under a finger, everything moves in proportion.
    const isPreview = view.displayed?.at(-1) !== view.shown.at(-1);
    const tracks = this.tracksFrom(pose, isPreview ? 'linear' : EASING);
    this.#follower.play(run, tracks, () => this.#handleEnd(run));
  }

  protected abstract readPose(): Pose;

  /** The animations from `pose`. Each may leave out its end, which is then the bar's own style. */
  protected abstract tracksFrom(pose: Pose, easing: string): RunTrack[];

  #handleEnd(run: HostRun): void {
    const nextRun = this.#getView()?.run;
    if (!nextRun || nextRun === run) return this.#follower.stop();
    // A change that leaves the bar alone, such as a dialog's opening, has interrupted the run.
    this.start();
    this.play();
  }
}

/** How much of a bar is there, which is all that changes when it comes or goes. */
export interface Presence {
  readonly translate: string;
  readonly opacity: string;
  readonly visibility: string;
}

export function presenceOf(element: Element): Presence {
  const { translate, opacity, visibility } = getComputedStyle(element);
  return { translate, opacity, visibility };
}

/** A track from an earlier presence to the element's own. There is none if they are the same. */
export function presenceTrack(element: Element, from: Presence, easing: string): RunTrack[] {
  const to = presenceOf(element);
  if (JSON.stringify(from) === JSON.stringify(to)) return [];
  return [[element, [{ ...from, easing }, { ...to }]]];
}
