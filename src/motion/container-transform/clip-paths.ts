// Shapes are lists of numbers here, so that they can be sampled and mixed before they become CSS.
import { fitCorners, type Corners } from '../geometry/corners.js';
import type { Rect } from '../geometry/rect.js';

type Edges = [left: number, top: number, right: number, bottom: number];

export type RoundedRect = [...Edges, ...Corners];

/** Chromium animates an `inset()` on the main thread if its corners are ever exactly square. */
const MIN_RADIUS_PX = 0.01;

/** How far the Bézier control points of a quarter circle lie from its corner, in radii. */
const CONTROL_POINT_DISTANCE = 0.4477;

type Direction = readonly [x: number, y: number];
const UP: Direction = [0, -1];
const RIGHT: Direction = [1, 0];
const DOWN: Direction = [0, 1];
const LEFT: Direction = [-1, 0];

const avoidSquare = (radius: number): number => Math.max(radius, MIN_RADIUS_PX);

export const edgesOf = ({ left, top, width, height }: Rect): Edges => [
  left,
  top,
  left + width,
  top + height,
];

/** The part of a rounded box that lies in `view`. A corner that is cut off becomes square. */
export function roundedRectIn(view: Rect, box: Rect, corners: Corners): RoundedRect {
  const [left, top, right, bottom] = edgesOf(box);
  const cutLeft = Math.max(0, view.left - left);
  const cutTop = Math.max(0, view.top - top);
  const cutRight = Math.max(0, right - view.left - view.width);
  const cutBottom = Math.max(0, bottom - view.top - view.height);
  const [topLeft, topRight, bottomRight, bottomLeft] = fitCorners(corners, box);
  const shrink = (radius: number, ...cuts: number[]) => Math.max(0, radius - Math.max(...cuts));
  return [
    left + cutLeft,
    top + cutTop,
    right - cutRight,
    bottom - cutBottom,
    shrink(topLeft, cutLeft, cutTop),
    shrink(topRight, cutRight, cutTop),
    shrink(bottomRight, cutRight, cutBottom),
    shrink(bottomLeft, cutLeft, cutBottom),
  ];
}

/**
 * The numbers with which `insetClip` clips an element to a shape.
 *
 * @param box Where the element is drawn.
 * @param scale The size on screen of one of the element's own pixels.
 */
export function insetsOf(shape: RoundedRect, box: Rect, scale = 1): number[] {
  const [left, top, right, bottom, ...radii] = shape;
  const [boxLeft, boxTop, boxRight, boxBottom] = edgesOf(box);
  const insets = [top - boxTop, boxRight - right, boxBottom - bottom, left - boxLeft];
  return [...insets, ...radii].map((length) => length / scale);
}

/** Writes four insets, clockwise from the top, and then up to four radii, as a `clip-path`. */
export function insetClip(numbers: number[]): Keyframe {
  const inPixels = (lengths: number[]) => lengths.map((length) => `${length}px`).join(' ');
  const insets = inPixels(numbers.slice(0, 4));
  const radii = inPixels(numbers.slice(4).map(avoidSquare));
  return { clipPath: `inset(${insets} round ${radii})` };
}

/** Writes the edges of a rect, and then a rounded rect to cut out of it, as a `clip-path`. */
export function holeClip(numbers: number[]): Keyframe {
  const [left, top, right, bottom, ...hole] = numbers as [...Edges, ...RoundedRect];
  // The outline runs anticlockwise and the hole clockwise, which is what leaves the hole empty.
  const outline = `M ${left} ${top} L ${left} ${bottom} L ${right} ${bottom} L ${right} ${top} Z`;
  return { clipPath: `path("${outline} ${roundedRectPath(hole)}")` };
}

function roundedRectPath([left, top, right, bottom, ...radii]: RoundedRect): string {
  /** Rounds the corner at `x`, `y`, arriving from one direction and leaving in another. */
  const corner = (index: 0 | 1 | 2 | 3, x: number, y: number, from: Direction, to: Direction) => {
    const radius = avoidSquare(radii[index]);
    const control = radius * CONTROL_POINT_DISTANCE;
    const point = ([dx, dy]: Direction, distance: number) =>
      `${x + dx * distance} ${y + dy * distance}`;
    return `${point(from, radius)} C ${point(from, control)} ${point(to, control)} ${point(to, radius)}`;
  };
  const corners = [
    corner(0, left, top, DOWN, RIGHT),
    corner(1, right, top, LEFT, DOWN),
    corner(2, right, bottom, UP, LEFT),
    corner(3, left, bottom, RIGHT, UP),
  ];
  return `M ${corners.join(' L ')} Z`;
}
