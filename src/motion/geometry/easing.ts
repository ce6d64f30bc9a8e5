import { anticipate, bounce, overshoot } from './interpolators.js';
import { cubic } from './path.js';

/** Progress at a share of the time. One that knows its own length, as a spring does, says so. */
export type EasingFunction = ((time: number) => number) & { duration?: number };

/** A Material token such as `emphasized`, a named curve such as `bounce`, any CSS easing, or a function. */
export type Easing = string | EasingFunction;

const linear = (steps: number, stop: (share: number) => string): string =>
  `linear(${Array.from({ length: steps + 1 }, (_, index) => stop(index / steps)).join()})`;

/** A function as a CSS easing, so that no script runs while it plays. It always lands on 1. */
export const sampleEasing = (ease: EasingFunction): string =>
  linear(100, (time) => (time < 1 ? ease(time) : 1).toFixed(4));

/** Two cubics that meet at (1/6, 0.4), which no single `cubic-bezier()` can draw. */
const emphasized = (): string =>
  linear(48, (share) => {
    const t = share * 2;
    const [x, y] =
      t < 1
        ? [cubic(0, 5, 13.3333, 16.6666, t), cubic(0, 0, 0.06, 0.4, t)]
        : [cubic(16.6666, 20.8333, 25, 100, t - 1), cubic(0.4, 0.82, 1, 1, t - 1)];
    return `${y.toFixed(4)} ${x.toFixed(2)}%`;
  });

/** Each name with the CSS that it stands for. */
export const NAMED_EASINGS: Record<string, string | (() => string)> = {
  standard: 'cubic-bezier(.2,0,0,1)',
  'standard-decelerate': 'cubic-bezier(0,0,0,1)',
  'standard-accelerate': 'cubic-bezier(.3,0,1,1)',
  emphasized,
  'emphasized-decelerate': 'cubic-bezier(.05,.7,.1,1)',
  'emphasized-accelerate': 'cubic-bezier(.3,0,.8,.15)',
  legacy: 'cubic-bezier(.4,0,.2,1)',
  'legacy-decelerate': 'cubic-bezier(0,0,.2,1)',
  'legacy-accelerate': 'cubic-bezier(.4,0,1,1)',
  bounce: () => sampleEasing(bounce()),
  overshoot: () => sampleEasing(overshoot()),
  anticipate: () => sampleEasing(anticipate()),
};
