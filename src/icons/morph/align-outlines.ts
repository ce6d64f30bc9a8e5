import { distance, reverseCurves, subdivide, sum, type Cubic } from './bezier.js';
import type { Outline } from './outline.js';

/** Two runs of equally many cubics. Each curve of `from` turns into the same curve of `to`. */
export interface CurveMatch {
  from: Cubic[];
  to: Cubic[];
}

/** Two outlines with equally many curves, and no more than this, are matched corner to corner. */
const MAX_SIMPLE_CURVES = 6;
/** Any other outlines get this many further cuts, so that no long edge has to follow a short one. */
const EXTRA_CURVES = 24;
/** Trying every starting point would take a time that is quadratic in the size of a path. */
const MAX_STARTING_POINTS = 64;

/**
 * Cuts two outlines into equally many curves without changing either shape. `to` is given the
 * starting point, and if it may be reversed the direction, in which its points move the least.
 */
export function alignOutlines(from: Outline, to: Outline, mayReverse: boolean): CurveMatch {
  const isLoop = from.isClosed || to.isClosed;
  const fromCurves = isLoop ? toLoop(from) : from.curves;
  const toCurves = isLoop ? toLoop(to) : to.curves;
  const isSimple = fromCurves.length === toCurves.length && toCurves.length <= MAX_SIMPLE_CURVES;
  const count = Math.max(fromCurves.length, toCurves.length) + (isSimple ? 0 : EXTRA_CURVES);
  const start = subdivide(fromCurves, count);
  const end = subdivide(toCurves, count);

  const directions = mayReverse ? [end, reverseCurves(end)] : [end];
  const candidates = isLoop ? directions.flatMap(rotationsOf) : directions;
  return { from: start, to: minBy(candidates, (curves) => squaredTravel(start, curves)) ?? end };
}

/** The first of the items with the lowest cost. */
export function minBy<T>(items: T[], costOf: (item: T) => number): T | undefined {
  let best: T | undefined;
  let lowestCost = Infinity;
  for (const item of items) {
    const cost = costOf(item);
    if (cost < lowestCost) {
      best = item;
      lowestCost = cost;
    }
  }
  return best;
}

/** An open line is drawn there and back. That loop has no area, and can swell into any shape. */
function toLoop({ curves, isClosed }: Outline): Cubic[] {
  return isClosed ? curves : [...curves, ...reverseCurves(curves)];
}

/** The same loop, started from different curves. */
function rotationsOf(loop: Cubic[]): Cubic[][] {
  const step = Math.ceil(loop.length / MAX_STARTING_POINTS);
  const rotations: Cubic[][] = [];
  for (let first = 0; first < loop.length; first += step) {
    rotations.push([...loop.slice(first), ...loop.slice(0, first)]);
  }
  return rotations;
}

/** The sum of the squares of the distances that the ends of the curves have to move. */
function squaredTravel(from: Cubic[], to: Cubic[]): number {
  return sum(
    to.map((curve, index) => {
      const [fromStart, , , fromEnd] = from[index] ?? curve;
      const [toStart, , , toEnd] = curve;
      return distance(fromStart, toStart) ** 2 + distance(fromEnd, toEnd) ** 2;
    }),
  );
}
