/** Material's easing tokens, but for `emphasized`, which no single `cubic-bezier()` can draw. */
export const MATERIAL_EASINGS = {
  standard: 'cubic-bezier(.2,0,0,1)',
  'standard-accelerate': 'cubic-bezier(.3,0,1,1)',
  'standard-decelerate': 'cubic-bezier(0,0,0,1)',
  'emphasized-accelerate': 'cubic-bezier(.3,0,.8,.15)',
  'emphasized-decelerate': 'cubic-bezier(.05,.7,.1,1)',
  legacy: 'cubic-bezier(.4,0,.2,1)',
  'legacy-accelerate': 'cubic-bezier(.4,0,1,1)',
  'legacy-decelerate': 'cubic-bezier(0,0,.2,1)',
};

/** One coordinate of a cubic Bézier curve. */
export const cubic = (a: number, b: number, c: number, d: number, t: number): number =>
  (1 - t) ** 2 * ((1 - t) * a + 3 * t * b) + t ** 2 * (3 * (1 - t) * c + t * d);

/** A point of `emphasized`, as per cent of the time and progress. Its two cubics meet at `t` 1. */
export const emphasizedAt = (t: number): [percent: number, progress: number] =>
  t < 1
    ? [cubic(0, 5, 13.3333, 16.6666, t), cubic(0, 0, 0.06, 0.4, t)]
    : [cubic(16.6666, 20.8333, 25, 100, t - 1), cubic(0.4, 0.82, 1, 1, t - 1)];
