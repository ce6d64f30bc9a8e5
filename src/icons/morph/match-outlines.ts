import { distance, line, mix, type Cubic, type Outline, type Vector } from './outline.js';

export interface Figure {
  outlines: Outline[];
  filled: boolean;
  stroked: boolean;
}

/** Two runs of equally many cubics, of which the first turns into the second. */
export type Match = [Cubic[], Cubic[]];

/** Outlines with this few curves, and equally many, are matched corner to corner. */
const FEW_CURVES = 6;
/** The cuts added to any others, so that no long edge has to follow a short one. */
const EXTRA_CURVES = 24;
/** Bounds on the searches, which would otherwise be quadratic in the size of a path. */
const MOST_STARTS = 64;
const MOST_PAIRED = 48;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const lengthOf = ([a, b, c, d]: Cubic) =>
  (distance(a, b) + distance(b, c) + distance(c, d) + distance(a, d)) / 2;
const backwards = (curves: Cubic[]) => curves.map(([a, b, c, d]): Cubic => [d, c, b, a]).reverse();

/** Signed, and that of the control polygon: enough to tell a shape from a hole in it. */
function areaOf({ curves }: Outline): number {
  const cross = ([ax, ay]: Vector, [bx, by]: Vector) => (ax * by - ay * bx) / 2;
  return sum(curves.map(([a, b, c, d]) => cross(a, b) + cross(b, c) + cross(c, d)));
}

function centreOf({ curves }: Outline): Vector {
  let weight = 1e-9;
  return curves.reduce<Vector>(
    (centre, curve) => {
      weight += lengthOf(curve);
      return mix(centre, mix(curve[1], curve[2], 0.5), lengthOf(curve) / weight);
    },
    curves[0]?.[0] ?? [0, 0],
  );
}

function cut([a, b, c, d]: Cubic, t: number): [Cubic, Cubic] {
  const [ab, bc, cd] = [mix(a, b, t), mix(b, c, t), mix(c, d, t)];
  const [left, right] = [mix(ab, bc, t), mix(bc, cd, t)];
  const point = mix(left, right, t);
  return [
    [a, ab, left, point],
    [point, right, cd, d],
  ];
}

/** The same shape in `count` curves. Each is cut in proportion to its length. */
function divide(curves: Cubic[], count: number): Cubic[] {
  const lengths = curves.map((curve) => lengthOf(curve) + 1e-9);
  const cutsPerUnit = (count - curves.length) / sum(lengths);
  let travelled = 0;
  let made = 0;
  return curves.flatMap((curve, i) => {
    travelled += lengths[i] ?? 0;
    const pieces: Cubic[] = [];
    for (let left = Math.round(travelled * cutsPerUnit) - made; left > 0; left--, made++) {
      const [head, tail] = cut(curve, 1 / (left + 1));
      pieces.push(head);
      curve = tail;
    }
    return [...pieces, curve];
  });
}

function least<T>(options: T[], cost: (option: T) => number): T | undefined {
  let [best, lowest]: [T | undefined, number] = [undefined, Infinity];
  for (const option of options) {
    const value = cost(option);
    if (value < lowest) [best, lowest] = [option, value];
  }
  return best;
}

/** Starts and directs `to` so that its points have the least way to go from those of `from`. */
function align(from: Outline, to: Outline, mayReverse: boolean): Match {
  const closed = from.closed || to.closed;
  // A line becomes a loop with no area, which can then swell into the other shape.
  const [a, b] = [from, to].map(({ curves, closed: isClosed }) =>
    closed && !isClosed ? [...curves, ...backwards(curves)] : curves,
  ) as Match;
  const isPlain = a.length === b.length && a.length <= FEW_CURVES;
  const count = Math.max(a.length, b.length) + (isPlain ? 0 : EXTRA_CURVES);
  const [start, end] = [divide(a, count), divide(b, count)];

  const options: Cubic[][] = [];
  for (const curves of mayReverse ? [end, backwards(end)] : [end]) {
    for (let i = 0; i < (closed ? count : 1); i += Math.ceil(count / MOST_STARTS)) {
      options.push([...curves.slice(i), ...curves.slice(0, i)]);
    }
  }
  const travel = ([first, , , last]: Cubic, i: number) =>
    distance(first, start[i]?.[0] ?? first) ** 2 + distance(last, start[i]?.[3] ?? last) ** 2;
  return [start, least(options, (curves) => sum(curves.map(travel))) ?? end];
}

/** Largest first, and wound so that the largest is a shape and those wound against it are holes. */
function describe({ outlines, filled }: Figure) {
  const parts = outlines.map((outline) => ({
    outline,
    area: outline.closed ? areaOf(outline) : 0,
    centre: centreOf(outline),
    length: sum(outline.curves.map(lengthOf)) * (outline.closed ? 0.5 : 1),
  }));
  parts.sort((a, b) => Math.abs(b.area) - Math.abs(a.area) || b.length - a.length);
  const winding = (parts[0]?.area ?? 0) < 0 ? -1 : 1;
  return parts.map(({ outline, area, ...part }) => ({
    ...part,
    outline: winding < 0 ? { ...outline, curves: backwards(outline.curves) } : outline,
    isHole: filled && area * winding < -1e-6,
  }));
}

/** For figures drawn to go together, with equally many outlines and no holes. */
export const matchInOrder = (from: Figure, to: Figure): Match[] =>
  from.outlines.map((outline, i) => align(outline, to.outlines[i] ?? outline, true));

/**
 * Pairs the outlines of two figures, and cuts each pair into equally many curves without changing
 * either shape. An outline with no partner grows from a point, or shrinks to one.
 */
export function matchOutlines(from: Figure, to: Figure): Match[] {
  const [starts, ends] = [describe(from), describe(to)];
  const candidates = starts.slice(0, MOST_PAIRED).flatMap((start) =>
    ends
      .slice(0, MOST_PAIRED)
      .filter((end) => end.isHole === start.isHole || !from.filled || !to.filled)
      .map((end) => {
        const cost = distance(start.centre, end.centre) + Math.abs(start.length - end.length) / 2;
        return { start, end, cost };
      }),
  );

  const matches: Match[] = [];
  const paired = new Set<object>();
  for (const { start, end } of candidates.sort((a, b) => a.cost - b.cost)) {
    if (paired.has(start) || paired.has(end)) continue;
    paired.add(start).add(end);
    // Reversing a filled outline would turn a hole into a shape, so only a stroke may be.
    matches.push(
      to.filled && !from.filled
        ? (align(end.outline, start.outline, true).reverse() as Match)
        : align(start.outline, end.outline, !to.filled),
    );
  }

  const vanish = ({ outline, centre }: (typeof starts)[number], other: Figure) => {
    // A pen leaves a dot even on a point, so that point has to lie under another of its strokes.
    const inked = other.stroked ? other.outlines.flatMap(({ curves }) => curves) : [];
    const spots = inked.flatMap((curve) => [curve[0], cut(curve, 0.5)[0][3], curve[3]]);
    const point = least(spots, (spot) => distance(spot, centre)) ?? centre;
    return outline.curves.map(() => line(point, point));
  };
  for (const part of starts)
    if (!paired.has(part)) matches.push([part.outline.curves, vanish(part, to)]);
  for (const part of ends)
    if (!paired.has(part)) matches.push([vanish(part, from), part.outline.curves]);
  return matches;
}
