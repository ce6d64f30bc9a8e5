// Points and cubic Bézier curves. A morph turns every part of a path into such a curve.

export type Vector = readonly [x: number, y: number];
export type Cubic = readonly [start: Vector, control1: Vector, control2: Vector, end: Vector];

/** A length below this counts as zero. It is also added where a zero would be divided by. */
export const EPSILON = 1e-9;

/** The point at `t` on the way from `from`, at 0, to `to`, at 1. */
export function mixPoints([fromX, fromY]: Vector, [toX, toY]: Vector, t: number): Vector {
  return [fromX + (toX - fromX) * t, fromY + (toY - fromY) * t];
}

export function distance([fromX, fromY]: Vector, [toX, toY]: Vector): number {
  return Math.hypot(toX - fromX, toY - fromY);
}

/** Rotates a point about the origin, clockwise on the screen. */
export function rotate([x, y]: Vector, radians: number): Vector {
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  return [x * cos - y * sin, x * sin + y * cos];
}

export function toRadians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

export function lineToCubic(start: Vector, end: Vector): Cubic {
  return [start, mixPoints(start, end, 1 / 3), mixPoints(start, end, 2 / 3), end];
}

export function quadraticToCubic(start: Vector, control: Vector, end: Vector): Cubic {
  return [start, mixPoints(start, control, 2 / 3), mixPoints(end, control, 2 / 3), end];
}

/** Estimates a curve's length, which lies between that of its chord and of its control polygon. */
export function curveLength([start, control1, control2, end]: Cubic): number {
  const polygon =
    distance(start, control1) + distance(control1, control2) + distance(control2, end);
  return (polygon + distance(start, end)) / 2;
}

/** The same run of curves, drawn from its other end. */
export function reverseCurves(curves: Cubic[]): Cubic[] {
  return curves
    .map(([start, control1, control2, end]): Cubic => [end, control2, control1, start])
    .reverse();
}

/** Cuts a curve in two at `t` without changing its shape, by de Casteljau's algorithm. */
export function splitCurve([start, control1, control2, end]: Cubic, t: number): [Cubic, Cubic] {
  const first = mixPoints(start, control1, t);
  const middle = mixPoints(control1, control2, t);
  const last = mixPoints(control2, end, t);
  const beforeCut = mixPoints(first, middle, t);
  const afterCut = mixPoints(middle, last, t);
  const cut = mixPoints(beforeCut, afterCut, t);
  return [
    [start, first, beforeCut, cut],
    [cut, afterCut, last, end],
  ];
}

/** The same shape in `count` curves. The cuts are shared out by the length of each curve. */
export function subdivide(curves: Cubic[], count: number): Cubic[] {
  const lengthOf = (curve: Cubic) => curveLength(curve) + EPSILON;
  const cutsPerUnit = (count - curves.length) / sum(curves.map(lengthOf));
  const pieces: Cubic[] = [];
  let lengthSoFar = 0;
  let cutsSoFar = 0;
  for (const curve of curves) {
    // Rounding the running total, and not each curve's share, makes the cuts add up exactly.
    lengthSoFar += lengthOf(curve);
    const cutCount = Math.round(lengthSoFar * cutsPerUnit) - cutsSoFar;
    cutsSoFar += cutCount;
    pieces.push(...splitEvenly(curve, cutCount + 1));
  }
  return pieces;
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function splitEvenly(curve: Cubic, count: number): Cubic[] {
  const pieces: Cubic[] = [];
  let rest = curve;
  for (let remaining = count; remaining > 1; remaining--) {
    const [head, tail] = splitCurve(rest, 1 / remaining);
    pieces.push(head);
    rest = tail;
  }
  return [...pieces, rest];
}
