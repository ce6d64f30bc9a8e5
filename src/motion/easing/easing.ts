import { emphasizedAt, MATERIAL_EASINGS } from './curves.js';
import { anticipate, bounce, overshoot } from './interpolators.js';

/** Progress at a share of the time. One that knows its own length, as a spring does, says so. */
export type EasingFunction = ((time: number) => number) & { duration?: number };

/** A Material token such as `emphasized`, a named curve such as `bounce`, any CSS easing, or a function. */
export type Easing = string | EasingFunction;

const linear = (steps: number, stop: (share: number) => string): string =>
  `linear(${Array.from({ length: steps + 1 }, (_, index) => stop(index / steps)).join()})`;

/** A function as a CSS easing, so that no script runs while it plays. It always lands on 1. */
export const sampleEasing = (ease: EasingFunction): string =>
  linear(100, (time) => (time < 1 ? ease(time) : 1).toFixed(4));

const emphasized = (): string =>
  linear(48, (share) => {
    const [x, y] = emphasizedAt(share * 2);
    return `${y.toFixed(4)} ${x.toFixed(2)}%`;
  });

/** Each name with the CSS that it stands for. */
export const NAMED_EASINGS: Record<string, string | (() => string)> = {
  ...MATERIAL_EASINGS,
  emphasized,
  bounce: () => sampleEasing(bounce()),
  overshoot: () => sampleEasing(overshoot()),
  anticipate: () => sampleEasing(anticipate()),
};
