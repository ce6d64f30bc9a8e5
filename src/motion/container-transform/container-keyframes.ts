import { fitCorners, type Corners } from '../geometry/corners.js';
import { lerp } from '../geometry/mix.js';
import type { Rect } from '../geometry/rect.js';
import type { ContainerFrame, ContainerGeometry } from './container-geometry.js';

/** Between keyframes values change linearly, which holds within a pixel over steps this small. */
const LONGEST_STEP = 1 / 24;
const GREATEST_GROWTH = 1.06;
const SHORTEST_STEP = 1 / 2048;

/** From the progress at the first frame to that at the last. */
export type Span = readonly [from: number, to: number];

/** Turns one quantity of a container transform into keyframes: its numbers, and how to write them. */
export type Sampler = (
  numbersOf: (frame: ContainerFrame) => number[],
  write: (numbers: number[]) => Keyframe,
) => Keyframe[];

/** The frames that describe `span` of a container transform, and the keyframes drawn from them. */
export function sampleContainer(
  geometry: ContainerGeometry,
  [from, to]: Span,
): { frames: ContainerFrame[]; sample: Sampler } {
  const at = (offset: number) => geometry.at(lerp(from, to, offset));
  const offsets = [0];
  const reach = (next: number) => {
    const last = offsets.at(-1)!;
    const growth = Math.abs(Math.log(at(next).end.scale / at(last).end.scale));
    const isNear = next - last <= LONGEST_STEP && growth <= Math.log(GREATEST_GROWTH);
    if (isNear || next - last < SHORTEST_STEP * 3) return void offsets.push(next);
    reach((last + next) / 2);
    reach(next);
  };
  const stops = geometry.stops.map((stop) => (stop - from) / (to - from));
  const inner = stops.filter((offset) => offset > SHORTEST_STEP && offset < 1 - SHORTEST_STEP);
  for (const offset of [...inner.sort((a, b) => a - b), 1]) reach(offset);
  const frames = offsets.map(at);
  const beyond = [at(-SHORTEST_STEP), at(1 + SHORTEST_STEP)];

  const sample: Sampler = (numbersOf, write) => {
    const rows = frames.map(numbersOf);
    // An easing that overshoots carries on along the first or last pair of keyframes. So next to
    // each end goes the mirror image of the frame just past it, where only some things move on.
    const [before, after] = [rows[0]!, rows.at(-1)!].map((row, end) =>
      numbersOf(beyond[end]!).map((past, i) => 2 * row[i]! - past),
    );
    const keyframes = rows.map((row, i) => ({ ...write(row), offset: offsets[i] }));
    keyframes.splice(1, 0, { ...write(before!), offset: SHORTEST_STEP });
    keyframes.splice(-1, 0, { ...write(after!), offset: 1 - SHORTEST_STEP });
    return keyframes;
  };
  return { frames, sample };
}

/** A rounded rect, as `[left, top, right, bottom, ...radii]`. */
export type Shape = [number, number, number, number, ...Corners];

/** The part of a rounded rect that lies in `view`. A corner that is cut off leaves a square one. */
export function shapeOf(box: Rect, corners: Corners, view = box): Shape {
  const left = Math.max(0, view.left - box.left);
  const top = Math.max(0, view.top - box.top);
  const right = Math.max(0, box.left + box.width - view.left - view.width);
  const bottom = Math.max(0, box.top + box.height - view.top - view.height);
  const [a, b, c, d] = fitCorners(corners, box);
  const cut = (radius: number, x: number, y: number) => Math.max(0, radius - Math.max(x, y));
  return [
    box.left + left,
    box.top + top,
    box.left + box.width - right,
    box.top + box.height - bottom,
    cut(a, left, top),
    cut(b, right, top),
    cut(c, right, bottom),
    cut(d, left, bottom),
  ];
}

/** A shape's distances from the sides of `box`, and its radii, in pixels that are `scale` large. */
export const insetsOf = ([left, top, right, bottom, ...radii]: Shape, box: Rect, scale = 1) =>
  [
    top - box.top,
    box.left + box.width - right,
    box.top + box.height - bottom,
    left - box.left,
    ...radii,
  ].map((length) => length / scale);

/** Chromium animates an `inset()` on the main thread if its corners are ever quite square. */
const LEAST_RADIUS = 0.01;

export function insetClip(numbers: number[]): Keyframe {
  const px = numbers.map((length, i) => `${i < 4 ? length : Math.max(length, LEAST_RADIUS)}px`);
  return { clipPath: `inset(${px.slice(0, 4).join(' ')} round ${px.slice(4, 8).join(' ')})` };
}

/** How far from a corner the control points of its quarter circle lie, in radii. */
const HANDLE = 0.4477;

/** The rect of the first four numbers, less the shape of the rest. */
export function holeClip(numbers: number[]): Keyframe {
  const [x0, y0, x1, y1, l, t, r, b, ...radii] = numbers as [0, 0, 0, 0, ...Shape];
  const [p, q, u, v] = radii.map((radius) => Math.max(radius, LEAST_RADIUS)) as unknown as Corners;
  const hole = [
    ['M', l, t + p, 'C', l, t + p * HANDLE, l + p * HANDLE, t, l + p, t],
    ['L', r - q, t, 'C', r - q * HANDLE, t, r, t + q * HANDLE, r, t + q],
    ['L', r, b - u, 'C', r, b - u * HANDLE, r - u * HANDLE, b, r - u, b],
    ['L', l + v, b, 'C', l + v * HANDLE, b, l, b - v * HANDLE, l, b - v, 'Z'],
  ];
  // The two are wound opposite ways.
  const outer = ['M', x0, y0, 'L', x0, y1, 'L', x1, y1, 'L', x1, y0, 'Z'];
  return { clipPath: `path("${[outer, ...hole].flat().join(' ')}")` };
}
