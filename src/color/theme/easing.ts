import { round } from './css-text.js';

type Point = readonly [time: number, progress: number];

/** How far a `linear()` easing may stray from the curve that it follows. */
const TOLERANCE = 0.002;
const SAMPLES = 200;

const sample = (pointAt: (t: number) => Point): Point[] =>
  Array.from({ length: SAMPLES + 1 }, (_, index) => pointAt(index / SAMPLES));

/** The points between the two ends that straight lines need in order to follow the curve. */
function corners(points: Point[]): Point[] {
  const [[x0, y0], [x1, y1]] = [points[0]!, points.at(-1)!];
  const errors = points.map(([x, y]) => Math.abs(y0 + ((x - x0) * (y1 - y0)) / (x1 - x0) - y));
  const worst = errors.indexOf(Math.max(...errors));
  if (errors[worst]! <= TOLERANCE) return [];
  return [...corners(points.slice(0, worst + 1)), points[worst]!, ...corners(points.slice(worst))];
}

function linear(points: Point[]): string {
  const stops = corners(points).map(([x, y]) => `${round(y, 4)} ${round(x * 100, 2)}%`);
  return `linear(0, ${stops.join(', ')}, 1)`;
}

const cubic = (t: number, a: number, b: number, c: number, d: number) =>
  (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t ** 2 * c + t ** 3 * d;

/** Material's emphasized curve. It joins two cubics, so `cubic-bezier()` cannot express it. */
export const emphasized = (): string =>
  linear([
    ...sample((t) => [cubic(t, 0, 0.05, 0.133333, 0.166666), cubic(t, 0, 0, 0.06, 0.4)]),
    ...sample((t) => [cubic(t, 0.166666, 0.208333, 0.25, 1), cubic(t, 0.4, 0.82, 1, 1)]).slice(1),
  ]);

/** The first `seconds` of an underdamped spring of unit mass, released from rest. */
export function spring(stiffness: number, damping: number, seconds: number): string {
  const decay = damping * Math.sqrt(stiffness);
  const frequency = Math.sqrt(stiffness * (1 - damping ** 2));
  return linear(
    sample((t) => {
      const phase = frequency * t * seconds;
      const swing = Math.cos(phase) + (decay / frequency) * Math.sin(phase);
      return [t, 1 - Math.exp(-decay * t * seconds) * swing];
    }),
  );
}
