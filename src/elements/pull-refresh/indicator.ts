import { briefFadeTiming, resolveTiming, settleTiming } from '../../motion/run/timing.js';
import { resolveDuration } from '../../motion/run/tokens.js';
import { prefersReducedMotion } from '../../support/environment.js';
import { pulledShape, spinningShapes } from './shapes.js';

/** The diameter of the container, as in the styles. */
const SIZE_PX = 48;
/** How far the indicator has come out at the threshold of a pull, and where it then spins. */
const THRESHOLD_OFFSET_PX = 80;
const SPINNING_OFFSET_PX = 64;
/** How far the shape has turned at the threshold, and how large it is when it first shows. */
const THRESHOLD_TURNS = 0.5;
const START_SCALE = 0.3;
/** Material's timing: one morph, and one turn of the steady rotation beneath the morphs. */
const MORPH_MS = 650;
const TURN_MS = 4666;
/** The shape also turns with each morph. Whole turns in all make the loop seamless. */
const TURNS_PER_LOOP = 2;
/** It overshoots a little, as Material's spring does. */
const MORPH_EASING = 'cubic-bezier(.3,1.35,.45,1)';

/** The styles tell these apart. `armed` is a pull that has passed its threshold. */
type IndicatorState = 'hidden' | 'pulled' | 'armed' | 'spinning' | 'failed';

/** Moves Material's loading indicator: under a finger, into place, round and round, and away. */
export class Indicator {
  readonly #container: HTMLElement;
  readonly #spinner: HTMLElement;
  readonly #shape: HTMLElement;
  /** The animation that brings it into place or takes it away. */
  #travel: Animation | undefined;
  #exit: Animation | undefined;
  #loops: Animation[] = [];
  #spinStartTime = 0;

  /** @param container The round container, which holds a spinner, which holds the shape. */
  constructor(container: HTMLElement) {
    this.#container = container;
    this.#spinner = container.firstElementChild as HTMLElement;
    this.#shape = this.#spinner.firstElementChild as HTMLElement;
    this.hide();
  }

  get isShown(): boolean {
    return this.#container.dataset.state !== 'hidden';
  }

  /** Follows a pull. `progress` is 1 at its threshold. */
  follow(progress: number): void {
    this.#stopAnimations();
    this.#setState(progress < 1 ? 'pulled' : 'armed');
    Object.assign(this.#container.style, poseAt(progress * THRESHOLD_OFFSET_PX));
    this.#drawShape(progress);
  }

  /** Goes back to where it came from. */
  retract(): void {
    if (!this.isShown) return;
    this.#setState('pulled');
    this.#slideTo(0).onfinish = () => this.hide();
  }

  /** Comes to its place from wherever it is, and spins there. */
  spin(): void {
    if (this.#container.dataset.state !== 'armed') this.#drawShape(1);
    this.#exit?.cancel();
    this.#setState('spinning');
    this.#slideTo(SPINNING_OFFSET_PX);
    this.#spinStartTime = performance.now();
    if (this.#loops.length === 0) this.#loops = this.#startLoops();
  }

  /** Shrinks away, once it has been there for long enough to be noticed. */
  leave(hasFailed: boolean): void {
    const container = this.#container;
    if (hasFailed) this.#setState('failed');
    // The colours of a failure have only just appeared.
    const seenMs = hasFailed ? 0 : performance.now() - this.#spinStartTime;
    const delay = Math.max(resolveDuration(container, 'long4') - seenMs, 0);
    const [keyframes, timing] = prefersReducedMotion()
      ? [{ opacity: 0 }, briefFadeTiming(container)]
      : [{ opacity: 0, scale: 0 }, resolveTiming(container, {}, 'short4', 'emphasized-accelerate')];
    this.#exit = container.animate([keyframes], { ...timing, delay, fill: 'forwards' });
    this.#exit.onfinish = () => this.hide();
  }

  hide(): void {
    this.#stopAnimations();
    this.#setState('hidden');
    Object.assign(this.#container.style, poseAt(0));
  }

  #setState(state: IndicatorState): void {
    this.#container.dataset.state = state;
  }

  #drawShape(progress: number): void {
    const growth = Math.min(progress, 1);
    const turns = prefersReducedMotion() ? 0 : progress * THRESHOLD_TURNS;
    const scale = START_SCALE + (1 - START_SCALE) * growth;
    this.#spinner.style.transform = `rotate(${turns}turn) scale(${scale})`;
    this.#shape.style.clipPath = pulledShape(growth);
  }

  #slideTo(offsetPx: number): Animation {
    const container = this.#container;
    const { translate, scale } = getComputedStyle(container);
    const to = poseAt(offsetPx);
    this.#travel?.cancel();
    Object.assign(container.style, to);
    this.#travel = container.animate([{ translate, scale }, to], settleTiming(container));
    return this.#travel;
  }

  #startLoops(): Animation[] {
    const loop = (element: Element, keyframes: Keyframe[], duration: number) =>
      element.animate(keyframes, { duration, iterations: Infinity });
    if (prefersReducedMotion()) {
      const pulse = [1, 0.5, 1].map((opacity) => ({ opacity, easing: 'ease-in-out' }));
      return [loop(this.#shape, pulse, MORPH_MS * 3)];
    }
    const shapes = spinningShapes();
    const morphs = [...shapes, shapes[0]].map((clipPath, index) => ({
      clipPath,
      rotate: `${(index / shapes.length) * TURNS_PER_LOOP}turn`,
      easing: MORPH_EASING,
    }));
    return [
      loop(this.#shape, morphs, MORPH_MS * shapes.length),
      loop(this.#spinner, [{ rotate: '0turn' }, { rotate: '1turn' }], TURN_MS),
    ];
  }

  #stopAnimations(): void {
    for (const animation of [this.#travel, this.#exit, ...this.#loops.splice(0)]) {
      animation?.cancel();
    }
  }
}

/**
 * The container with its bottom at `offsetPx` below the bar. It grows until there is room for all of
 * it. If it slid out at its full size, a see-through bar would show it cut off along a straight line.
 */
function poseAt(offsetPx: number): { translate: string; scale: string } {
  const size = Math.min(offsetPx, SIZE_PX);
  return { translate: `0 ${offsetPx + (SIZE_PX - size) / 2}px`, scale: `${size / SIZE_PX}` };
}
