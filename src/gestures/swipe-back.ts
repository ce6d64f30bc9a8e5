import type { Point } from '../motion/geometry/rect.js';
import { settleTiming, type Run } from '../motion/screen-change/index.js';
import { isRtl } from '../support/environment.js';
import { watchDrags, type Drag } from './arbiter.js';
import { isBrowserSwipe } from './browser-swipe.js';
import type { Press } from './follow-press.js';

/** The transition back to the previous screen, paused so that a swipe can seek it. */
export interface BackPreview {
  readonly run: Run;
  /** Whether the run still moves the screens: it has not ended, and nothing has interrupted it. */
  isPlaying(): boolean;
  /** Puts the current screen back at once, unless the navigator has gone back meanwhile. */
  cancel(): void;
}

/** What the gesture needs of the host that it is on. */
export interface SwipeBackTarget {
  canGoBack(): boolean;
  /** Whether to swipe even where the browser has an edge swipe of its own. */
  overrulesBrowser(): boolean;
  /** Without a preview nothing follows the finger, but the swipe still goes back. */
  startPreview(): BackPreview | undefined;
  /** Asks to go back. A guard may refuse, or agree only later. */
  goBack(): void;
  /**
   * Calls `listener` at each navigation, whatever its cause. Returns a function that stops that.
   */
  watchNavigation(listener: () => void): () => void;
}

/** How near the leading edge a swipe must begin. */
const EDGE_WIDTH_PX = 24;
/** From this speed on, a release is decided by its direction alone. */
const FLICK_SPEED_PX_PER_MS = 0.35;
/** The share of the host's width from which a slower release goes back. */
const COMMIT_PROGRESS = 0.35;
/** A run that is sought to its very end would finish under the finger. */
const MAX_PROGRESS = 0.999;

/**
 * Lets a drag from the leading edge of `host` scrub the return to the previous screen.
 *
 * @returns A function that stops watching.
 */
export function watchSwipeBack(host: HTMLElement, target: SwipeBackTarget): () => void {
  return watchDrags(host, {
    accepts(press) {
      if (!isAtLeadingEdge(host, press) || !target.canGoBack()) return false;
      return target.overrulesBrowser() || !isBrowserSwipe(press);
    },
    wants: (direction) => direction === (isRtl(host) ? 'left' : 'right') && target.canGoBack(),
    start: () => new Swipe(host, target),
  });
}

function isAtLeadingEdge(host: HTMLElement, { point }: Press): boolean {
  const { left, right } = host.getBoundingClientRect();
  const distanceFromEdge = isRtl(host) ? right - point.x : point.x - left;
  return distanceFromEdge <= EDGE_WIDTH_PX;
}

/** One swipe, from when it is claimed until its preview has come to rest. */
class Swipe implements Drag {
  readonly #target: SwipeBackTarget;
  /** The sign of a distance that leads back: 1 to the right, and -1 to the left. */
  readonly #backSign: number;
  readonly #preview: BackPreview | undefined;
  readonly #width: number;
  readonly #glideDurationMs: number;
  readonly #unwatchNavigation: () => void;
  #stopSpringingBack: (() => void) | undefined;
  #hasNavigated = false;

  constructor(host: HTMLElement, target: SwipeBackTarget) {
    this.#target = target;
    this.#backSign = isRtl(host) ? -1 : 1;
    this.#preview = target.startPreview();
    this.#width = host.clientWidth;
    this.#glideDurationMs = settleTiming(host).duration;
    this.#unwatchNavigation = target.watchNavigation(() => this.#handleNavigation());
  }

  move({ x: distance }: Point): void {
    if (!this.#hasNavigated) this.#preview?.run.seek(this.#progressAt(distance));
  }

  release({ x: distance }: Point, { x: velocity }: Point): void {
    const isFlick = Math.abs(velocity) >= FLICK_SPEED_PX_PER_MS;
    const goesBack = isFlick
      ? Math.sign(velocity) === this.#backSign
      : this.#progressAt(distance) >= COMMIT_PROGRESS;
    if (goesBack && !this.#hasNavigated) this.#target.goBack();
    // If that has not navigated at once, a guard has refused or has yet to answer.
    this.cancel();
  }

  /** Springs back to the current screen, unless there has been a navigation. */
  cancel(): void {
    const preview = this.#preview;
    if (this.#hasNavigated || !preview) return this.#unwatchNavigation();
    // A slow guard may still agree while the screen is springing back.
    preview.run.finished.then(this.#unwatchNavigation, this.#unwatchNavigation);
    this.#stopSpringingBack = glide(preview.run, 0, this.#glideDurationMs, () => {
      if (preview.isPlaying()) preview.cancel();
    });
  }

  #progressAt(distance: number): number {
    const progress = (this.#backSign * distance) / this.#width;
    return Math.min(Math.max(progress, 0), MAX_PROGRESS);
  }

  /** Any navigation ends the swipe: its own, the browser's Back, or one that a guard held up. */
  #handleNavigation(): void {
    this.#unwatchNavigation();
    this.#hasNavigated = true;
    this.#stopSpringingBack?.();

    const preview = this.#preview;
    // By the next task, the screens have either interrupted the preview or adopted it as their
    // transition. An adopted one is still paused, and must be taken to its end.
    setTimeout(() => {
      if (!preview?.isPlaying()) return;
      glide(preview.run, 1, this.#glideDurationMs, () => preview.run.finish());
    });
  }
}

/**
 * Eases a paused run to one of its ends, and then calls `onArrive`. The run itself is linear, so
 * playing it would stop abruptly.
 *
 * @returns A function that stops the glide. It also stops when the run ends.
 */
function glide(run: Run, to: 0 | 1, durationMs: number, onArrive: () => void): () => void {
  const from = run.progress;
  const startTime = performance.now();
  let isStopped = false;
  const stop = () => {
    isStopped = true;
  };
  run.finished.then(stop, stop);

  function step(): void {
    if (isStopped) return;
    const elapsedMs = performance.now() - startTime;
    // A hidden tab gets no animation frames.
    if (elapsedMs >= durationMs || document.hidden) return onArrive();
    const progress = from + (to - from) * easeOutCubic(elapsedMs / durationMs);
    run.seek(Math.min(progress, MAX_PROGRESS));
    requestAnimationFrame(step);
  }
  step();
  return stop;
}

const easeOutCubic = (time: number): number => 1 - (1 - time) ** 3;
