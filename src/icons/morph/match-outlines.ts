// Decides which outline of one icon turns into which outline of another.
import { alignOutlines, minBy, type CurveMatch } from './align-outlines.js';
import {
  curveLength,
  distance,
  EPSILON,
  lineToCubic,
  mixPoints,
  reverseCurves,
  splitCurve,
  sum,
  type Cubic,
  type Vector,
} from './bezier.js';
import type { Outline } from './outline.js';

/** The outlines of an icon, and how they are painted. */
export interface Figure {
  outlines: Outline[];
  isFilled: boolean;
  isStroked: boolean;
}

/** An outline, with the measurements by which its partner is chosen. */
interface Part {
  outline: Outline;
  center: Vector;
  /** A loop counts as half of its length, so that it compares with a line that it could grow from. */
  length: number;
  isHole: boolean;
}

/** Only this many of the largest outlines get a partner, since the search is quadratic. */
const MAX_PAIRED_OUTLINES = 48;
/** A loop with less area than this is a line, and so is never a hole. */
const MIN_HOLE_AREA = 1e-6;

/** Matches figures that were drawn to go together, with equally many outlines and no holes. */
export function matchInOrder(from: Figure, to: Figure): CurveMatch[] {
  return from.outlines.map((outline, index) =>
    alignOutlines(outline, to.outlines[index] ?? outline, true),
  );
}

/**
 * Matches any two figures. Outlines are paired by their position and their length, and one that is
 * left over shrinks to a point or grows from one.
 */
export function matchOutlines(from: Figure, to: Figure): CurveMatch[] {
  const fromParts = measureParts(from);
  const toParts = measureParts(to);
  const pairs = pairParts(fromParts, toParts, from.isFilled && to.isFilled);
  const paired = new Set(pairs.flat());

  const matches = pairs.map(([fromPart, toPart]) => {
    // Reversing a filled outline would turn a hole into a shape, so only a stroke may be reversed.
    if (from.isFilled || !to.isFilled) {
      return alignOutlines(fromPart.outline, toPart.outline, !to.isFilled);
    }
    const backwards = alignOutlines(toPart.outline, fromPart.outline, true);
    return { from: backwards.to, to: backwards.from };
  });
  for (const part of fromParts) {
    if (!paired.has(part)) matches.push({ from: part.outline.curves, to: collapse(part, to) });
  }
  for (const part of toParts) {
    if (!paired.has(part)) matches.push({ from: collapse(part, from), to: part.outline.curves });
  }
  return matches;
}

/**
 * Measures a figure's outlines, the largest first. All are reversed if the largest is drawn
 * anticlockwise, so that in every figure shapes wind one way and holes the other.
 */
function measureParts({ outlines, isFilled }: Figure): Part[] {
  const measured = outlines.map((outline) => ({
    outline,
    area: outline.isClosed ? signedArea(outline) : 0,
    length: sum(outline.curves.map(curveLength)) * (outline.isClosed ? 0.5 : 1),
  }));
  measured.sort((a, b) => Math.abs(b.area) - Math.abs(a.area) || b.length - a.length);

  const isReversed = (measured[0]?.area ?? 0) < 0;
  return measured.map(({ outline, area, length }) => ({
    outline: isReversed ? { ...outline, curves: reverseCurves(outline.curves) } : outline,
    center: centerOf(outline),
    length,
    isHole: isFilled && (isReversed ? -area : area) < -MIN_HOLE_AREA,
  }));
}

/** Pairs greedily: the most similar parts first, then the most similar of those that are left. */
function pairParts(fromParts: Part[], toParts: Part[], keepHolesApart: boolean): [Part, Part][] {
  const candidates: { from: Part; to: Part; cost: number }[] = [];
  for (const from of fromParts.slice(0, MAX_PAIRED_OUTLINES)) {
    for (const to of toParts.slice(0, MAX_PAIRED_OUTLINES)) {
      if (keepHolesApart && from.isHole !== to.isHole) continue;
      const cost = distance(from.center, to.center) + Math.abs(from.length - to.length) / 2;
      candidates.push({ from, to, cost });
    }
  }
  candidates.sort((a, b) => a.cost - b.cost);

  const pairs: [Part, Part][] = [];
  const taken = new Set<Part>();
  for (const { from, to } of candidates) {
    if (taken.has(from) || taken.has(to)) continue;
    taken.add(from).add(to);
    pairs.push([from, to]);
  }
  return pairs;
}

/** The curves of a part, shrunk to a point that does not show in the `other` figure. */
function collapse({ outline, center }: Part, other: Figure): Cubic[] {
  // A stroked point is still a dot, so it has to hide under one of the other figure's strokes.
  const strokes = other.isStroked ? other.outlines.flatMap(({ curves }) => curves) : [];
  const hidingPlaces = strokes.flatMap((curve) => {
    const [[start], [middle, , , end]] = splitCurve(curve, 0.5);
    return [start, middle, end];
  });
  const point = minBy(hidingPlaces, (place) => distance(place, center)) ?? center;
  return outline.curves.map(() => lineToCubic(point, point));
}

/** The area of the control polygon, by the shoelace formula. It is negative if drawn anticlockwise. */
function signedArea({ curves }: Outline): number {
  const triangle = ([x1, y1]: Vector, [x2, y2]: Vector) => (x1 * y2 - y1 * x2) / 2;
  return sum(
    curves.map(
      ([start, control1, control2, end]) =>
        triangle(start, control1) + triangle(control1, control2) + triangle(control2, end),
    ),
  );
}

/** The running average of the middles of the curves, each weighted by its length. */
function centerOf({ curves }: Outline): Vector {
  let center = curves[0]?.[0] ?? [0, 0];
  let totalLength = EPSILON;
  for (const curve of curves) {
    const [, control1, control2] = curve;
    const length = curveLength(curve);
    totalLength += length;
    center = mixPoints(center, mixPoints(control1, control2, 0.5), length / totalLength);
  }
  return center;
}
