import { createPart } from '../../../screens/layout/shadow-dom.js';
import { isRtl, prefersReducedMotion } from '../../../support/environment.js';

/** When an edge of a bar sets off from the start and when it reaches the end, in milliseconds. */
type Edge = readonly [start: number, end: number];

// The timing of Material 3's indeterminate linear indicator, as Jetpack Compose has it.
const CYCLE_MS = 1750;
const EASING = 'cubic-bezier(0.3, 0, 0.8, 0.15)';
/** In the order in which they lie: the second bar's tail and head, and then the first bar's. */
const EDGES: readonly Edge[] = [
  [900, 1750],
  [650, 1500],
  [250, 1250],
  [0, 1000],
];
/** A cycle begins with an empty track. By this time, there is a bar to see. */
const FIRST_SHOWN_MS = 500;
const PULSE_MS = 1000;

/**
 * Material's indeterminate linear progress indicator: two bars, and the three pieces of track around
 * them. Only transforms are animated, so it keeps moving while the page's script is busy.
 */
export class LinearIndicator {
  readonly element = createPart('div', 'progress');
  /** From the start to the end. Each lies between two of the edges, or one and an end. */
  readonly #segments = Array.from({ length: EDGES.length + 1 }, (_, index) => {
    const segment = document.createElement('div');
    segment.className = index % 2 ? 'segment' : 'segment track';
    segment.append(document.createElement('div'));
    return segment;
  });
  #animations: Animation[] = [];

  constructor() {
    this.element.role = 'progressbar';
  }

  /** @param context The element whose direction of writing the bars follow. */
  start(context: Element): void {
    this.stop();
    this.element.style.scale = isRtl(context) ? '-1 1' : '';
    if (prefersReducedMotion()) this.#pulse();
    else this.#travel();
  }

  stop(): void {
    for (const animation of this.#animations.splice(0)) animation.cancel();
  }

  #travel(): void {
    this.element.replaceChildren(...this.#segments);
    for (const [index, segment] of this.#segments.entries()) {
      const fill = segment.firstElementChild!;
      const start = EDGES[index - 1];
      const end = EDGES[index];
      if (start) {
        this.#follow(segment, start, { translate: ['0%', '100%'] });
        // The fill is inside the segment's box, and is to move only with the other edge.
        this.#follow(fill, start, { transform: ['translateX(0%)', 'translateX(-100%)'] });
      }
      if (end) this.#follow(fill, end, { translate: ['-100%', '0%'] });
    }
  }

  /** Takes a property from one value to another while an edge travels, in every cycle. */
  #follow(element: Element, [start, end]: Edge, change: Record<string, [string, string]>): void {
    const keyframes: PropertyIndexedKeyframes = {
      offset: [0, start / CYCLE_MS, end / CYCLE_MS, 1],
      easing: EASING,
    };
    for (const [name, [from, to]] of Object.entries(change)) keyframes[name] = [from, from, to, to];
    const timing = { duration: CYCLE_MS, delay: -FIRST_SHOWN_MS, iterations: Infinity };
    this.#animations.push(element.animate(keyframes, timing));
  }

  /** Under reduced motion, one bar of the full width slowly fades in and out. */
  #pulse(): void {
    const bar = this.#segments[1]!;
    this.element.replaceChildren(bar);
    this.#animations.push(
      bar.animate(
        { opacity: [1, 0.4] },
        { duration: PULSE_MS, direction: 'alternate', iterations: Infinity, easing: 'ease-in-out' },
      ),
    );
  }
}
