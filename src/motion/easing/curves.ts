/** A point on an easing curve. `time` runs from 0 to 1, and `progress` may pass either end. */
export type CurvePoint = readonly [time: number, progress: number];

/** Material's easing tokens, except `emphasized`, which no single `cubic-bezier()` can draw. */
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

/** One coordinate of a cubic Bézier curve at `t`, from that coordinate of its four points. */
export function cubicBezierAt(
  start: number,
  control1: number,
  control2: number,
  end: number,
  t: number,
): number {
  const rest = 1 - t;
  return rest ** 2 * (rest * start + 3 * t * control1) + t ** 2 * (3 * rest * control2 + t * end);
}

/**
 * A point of Material's `emphasized` easing, which is two cubic Bézier curves end to end.
 * `position` runs from 0 to 1, and passes from the first curve to the second at 0.5.
 */
export function emphasizedCurve(position: number): CurvePoint {
  if (position < 0.5) {
    const t = position * 2;
    return [cubicBezierAt(0, 0.05, 0.133333, 0.166666, t), cubicBezierAt(0, 0, 0.06, 0.4, t)];
  }
  const t = position * 2 - 1;
  return [cubicBezierAt(0.166666, 0.208333, 0.25, 1, t), cubicBezierAt(0.4, 0.82, 1, 1, t)];
}
