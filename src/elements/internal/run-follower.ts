import type { HostRun } from '../../screens/hosts.js';

/** An element, and its keyframes for the whole of a run. */
export type RunTrack = readonly [target: Element, keyframes: Keyframe[]];

/** Plays animations in time with a host's run, so that they pause, seek and follow a swipe with it. */
export class RunFollower {
  #run: HostRun | undefined;
  #animations: Animation[] = [];

  /** The run that is being followed. */
  get run(): HostRun | undefined {
    return this.#run;
  }

  /**
   * Plays `tracks` in place of the earlier ones. They stay at their start until the run is ready.
   *
   * @param onEnd Is called when the run ends or is interrupted, unless other tracks have taken
   *   over by then. The tracks still apply, so it can read what is on screen before it stops them.
   */
  play(run: HostRun, tracks: Iterable<RunTrack>, onEnd = () => this.stop()): void {
    this.stop();
    const animations = [...tracks].map(holdAtStart);
    this.#run = run;
    this.#animations = animations;

    void run.ready.then(() => {
      run.playback?.timeListeners.add(this.#followClock);
      this.#followClock();
    });
    const handleEnd = () => {
      if (this.#animations === animations) onEnd();
    };
    run.finished.then(handleEnd, handleEnd);
  }

  /** Removes the animations. */
  stop(): void {
    for (const animation of this.#animations) animation.cancel();
    this.#animations = [];
    this.#run = undefined;
  }

  readonly #followClock = () => {
    const { clock, duration } = this.#run?.playback ?? {};
    if (!clock) return;
    for (const animation of this.#animations) {
      animation.effect?.updateTiming({ duration });
      copyTime(clock, animation);
    }
  };
}

/** The animation gets its real duration, and plays, once the run is ready. */
function holdAtStart([target, keyframes]: RunTrack): Animation {
  const animation = target.animate(keyframes, { duration: 1, fill: 'both' });
  animation.pause();
  return animation;
}

function copyTime(clock: Animation, animation: Animation): void {
  animation.playbackRate = clock.playbackRate;
  if (clock.playState === 'paused') {
    animation.pause();
    animation.currentTime = clock.currentTime;
  } else if (clock.startTime === null) {
    // The clock starts with the next frame, however late that is, and so will the animation.
    animation.play();
  } else {
    animation.startTime = clock.startTime;
  }
}
