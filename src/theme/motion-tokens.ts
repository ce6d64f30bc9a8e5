import { emphasizedAt } from '../motion/easing/curves.js';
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

/** Material's emphasized curve. It joins two cubics, so `cubic-bezier()` cannot express it. */
export const emphasized = (): string =>
  linear(
    [0, 1].flatMap((half) =>
      sample((t) => {
        const [percent, progress] = emphasizedAt(half + t);
        return [percent / 100, progress];
      }).slice(half),
    ),
  );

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
