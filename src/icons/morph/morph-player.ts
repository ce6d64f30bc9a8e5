import { lerp } from '../../motion/geometry/lerp.js';
import { playTracks } from '../../motion/run/play-tracks.js';
import type { Run } from '../../motion/run/run.js';
import { resolveTiming } from '../../motion/run/timing.js';
import type { Timing, Track } from '../../motion/types.js';
import { prefersReducedMotion } from '../../support/environment.js';
import type { Morph } from './create-morph.js';
import { iconMorph } from './lazy.js';

/** A change of icon in progress. A position is 0 at the first icon, and 1 at the second. */
interface Playback {
  run: Run;
  currentPosition: () => number;
}

/** Changes between two stacked icons. A change that interrupts another starts from where that is. */
export class MorphPlayer {
  #playback: Playback | undefined;

  /**
   * @param parent The element whose two children are the icons.
   * @param target The index of the icon to end on.
   * @param morph The shapes from the first icon to the second. Without it, or if the user prefers
   * reduced motion, the icons cross-fade.
   */
  play(parent: Element, target: 0 | 1, morph: Morph | undefined): void {
    const start = this.#playback?.currentPosition() ?? 1 - target;
    this.stop();

    const engine = iconMorph.loaded;
    const canMorph = morph && engine && !prefersReducedMotion();
    const timing = resolveTiming(parent, {}, canMorph ? 'medium4' : 'short3', 'standard');
    if (!timing.duration) return;

    const ease = toEasingFunction(timing.easing);
    const positionAt = (progress: number) => lerp(start, target, progress);
    const tracks = canMorph
      ? engine.morphTracks(parent, (progress) => morph(positionAt(progress)), timing, ease)
      : crossFadeTracks(parent, [start, target], timing);
    const run = playTracks(tracks);
    this.#playback = { run, currentPosition: () => positionAt(ease(run.progress)) };
    void run.finished.then(() => {
      if (this.#playback?.run === run) this.stop();
    });
  }

  /** Jumps to the end of any change in progress. */
  stop(): void {
    this.#playback?.run.finish();
    this.#playback = undefined;
  }
}

function crossFadeTracks(parent: Element, positions: number[], timing: Timing): Track[] {
  return [...parent.children].map((element, index) => ({
    ...timing,
    element,
    keyframes: positions.map((position) => ({ opacity: index === 0 ? 1 - position : position })),
  }));
}

/** Has the browser evaluate a CSS easing, by seeking an animation that has no target. */
function toEasingFunction(easing: string): (time: number) => number {
  const effect = new KeyframeEffect(null, null, { duration: 1, easing, fill: 'both' });
  const animation = new Animation(effect, null);
  return (time) => {
    animation.currentTime = time;
    return effect.getComputedTiming().progress ?? time;
  };
}
