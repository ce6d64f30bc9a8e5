// Writes any curve as a CSS `linear()` easing, so that no script runs while it plays.
import type { CurvePoint } from './curves.js';

/** The points of `curve` at `steps` even steps from 0 to 1, with both ends. */
export function sampleCurve(curve: (position: number) => CurvePoint, steps: number): CurvePoint[] {
  return Array.from({ length: steps + 1 }, (_, step) => curve(step / steps));
}

/** A CSS easing that joins `points` with straight lines. It always ends on a progress of 1. */
export function toLinearEasing(points: CurvePoint[]): string {
  const stops = points
    .slice(0, -1)
    .map(([time, progress]) =>
      time === 0 ? round(progress, 4) : `${round(progress, 4)} ${round(time * 100, 2)}%`,
    );
  return `linear(${stops.join(', ')}, 1)`;
}

/**
 * Leaves out the points that straight lines do not need in order to stay within `tolerance` of the
 * curve's progress. This is the Ramer-Douglas-Peucker algorithm.
 */
export function simplifyCurve(points: CurvePoint[], tolerance: number): CurvePoint[] {
  const first = points.at(0);
  const last = points.at(-1);
  if (!first || !last || first === last) return points;

  const [startTime, startProgress] = first;
  const [endTime, endProgress] = last;
  const slope = (endProgress - startProgress) / (endTime - startTime);
  const errors = points.map(([time, progress]) =>
    Math.abs(startProgress + (time - startTime) * slope - progress),
  );
  const worstError = Math.max(...errors);
  if (worstError <= tolerance) return [first, last];

  const corner = errors.indexOf(worstError);
  const upToCorner = simplifyCurve(points.slice(0, corner + 1), tolerance);
  const fromCorner = simplifyCurve(points.slice(corner), tolerance);
  return [...upToCorner, ...fromCorner.slice(1)];
}

function round(value: number, places: number): number {
  return Number(value.toFixed(places));
}
