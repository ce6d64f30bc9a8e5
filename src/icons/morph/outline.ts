import { readPath } from '../read-path.js';

export type Vector = readonly [x: number, y: number];
export type Cubic = readonly [start: Vector, control1: Vector, control2: Vector, end: Vector];

/** One subpath, as cubics joined end to start. A closed one ends where it starts. */
export interface Outline {
  curves: Cubic[];
  closed: boolean;
}

export const mix = ([ax, ay]: Vector, [bx, by]: Vector, t: number): Vector => [
  ax + (bx - ax) * t,
  ay + (by - ay) * t,
];

export const distance = ([ax, ay]: Vector, [bx, by]: Vector): number =>
  Math.hypot(bx - ax, by - ay);

export const line = (a: Vector, b: Vector): Cubic => [a, mix(a, b, 1 / 3), mix(a, b, 2 / 3), b];

export const turned = ([x, y]: Vector, radians: number): Vector => [
  x * Math.cos(radians) - y * Math.sin(radians),
  x * Math.sin(radians) + y * Math.cos(radians),
];

export const mapPoints = (outline: Outline, move: (point: Vector) => Vector): Outline => ({
  ...outline,
  curves: outline.curves.map(([a, b, c, d]) => [move(a), move(b), move(c), move(d)]),
});

/** SVG's elliptical arc, as one cubic for each quarter turn or less. */
function arc(from: Vector, to: Vector, numbers: number[]): Cubic[] {
  const [radiusX = 0, radiusY = 0, degrees = 0, large, sweep] = numbers;
  if (distance(from, to) < 1e-9) return [];
  if (Math.min(Math.abs(radiusX), Math.abs(radiusY)) < 1e-9) return [line(from, to)];

  // Work where the ellipse is a unit circle, with the origin in the middle of the chord.
  const tilt = (degrees * Math.PI) / 180;
  const middle = mix(from, to, 0.5);
  const [dx, dy] = turned([from[0] - middle[0], from[1] - middle[1]], -tilt);
  const growth = Math.max(1, Math.hypot(dx / radiusX, dy / radiusY));
  const [rx, ry] = [Math.abs(radiusX) * growth, Math.abs(radiusY) * growth];
  const [x, y] = [dx / rx, dy / ry];
  const reach = Math.sqrt(Math.max(0, 1 / (x * x + y * y) - 1)) * (large === sweep ? -1 : 1);
  const [cx, cy] = [reach * y, -reach * x];
  const first = Math.atan2(y - cy, x - cx);
  let span = Math.atan2(-y - cy, -x - cx) - first;
  if (span > 0 !== Boolean(sweep)) span += (sweep ? 2 : -2) * Math.PI;

  const count = Math.max(1, Math.ceil(Math.abs(span) / (Math.PI / 2) - 1e-6));
  const handle = (4 / 3) * Math.tan(span / count / 4);
  const at = (step: number, along: number): Vector => {
    const [u, v] = turned([1, along], first + (span * step) / count);
    const [px, py] = turned([(cx + u) * rx, (cy + v) * ry], tilt);
    return [middle[0] + px, middle[1] + py];
  };
  return Array.from({ length: count }, (_, i) => [
    i ? at(i, 0) : from,
    at(i, handle),
    at(i + 1, -handle),
    i + 1 < count ? at(i + 1, 0) : to,
  ]);
}

/** Joins an outline's end to its start, as `Z` does and as filling implies. */
export function close({ curves }: Outline): Outline {
  const [start, end] = [curves[0]?.[0], curves.at(-1)?.[3]];
  const gap = start && end && distance(start, end) > 1e-6 ? [line(end, start)] : [];
  return { curves: [...curves, ...gap], closed: true };
}

/** Any SVG path data as outlines. */
export function outlinesOf(data: string): Outline[] {
  const outlines: Outline[] = [];
  let curves: Cubic[] = [];
  let at: Vector = [0, 0];
  let start = at;
  /** The last control point, which `S` reflects after a cubic and `T` after a quadratic. */
  let last: { c?: Vector; q?: Vector } = {};
  const finish = (closed: boolean) => {
    if (curves.length) outlines.push(closed ? close({ curves, closed }) : { curves, closed });
    curves = [];
  };

  for (const [letter, ...numbers] of readPath(data)) {
    const kind = letter.toLowerCase();
    const [x, y] = kind === letter ? at : [0, 0];
    const point = (i: number): Vector => [x + (numbers.at(i) ?? 0), y + (numbers.at(i + 1) ?? 0)];
    const reflect = (control = at) => mix(control, at, 2);
    const before = last;
    let end = point(-2);
    last = {};
    if (kind === 'h') end = [x + (numbers[0] ?? 0), at[1]];
    if (kind === 'v') end = [at[0], y + (numbers[0] ?? 0)];

    if (kind === 'm' || kind === 'z') {
      finish(kind === 'z');
      end = start = kind === 'z' ? start : end;
    } else if (kind === 'c' || kind === 's') {
      last.c = point(-4);
      curves.push([at, kind === 'c' ? point(0) : reflect(before.c), last.c, end]);
    } else if (kind === 'q' || kind === 't') {
      last.q = kind === 'q' ? point(0) : reflect(before.q);
      curves.push([at, mix(at, last.q, 2 / 3), mix(end, last.q, 2 / 3), end]);
    } else {
      curves.push(...(kind === 'a' ? arc(at, end, numbers) : [line(at, end)]));
    }
    at = end;
  }
  finish(false);
  return outlines;
}
