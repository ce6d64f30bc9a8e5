import type { Size } from './rect.js';

/** The radii of a box's corners in pixels, clockwise from the top left. */
export type Corners = readonly [number, number, number, number];

/** Builds the four radii by calling `radiusAt` with the index of each corner. */
export function eachCorner(radiusAt: (corner: 0 | 1 | 2 | 3) => number): Corners {
  return [radiusAt(0), radiusAt(1), radiusAt(2), radiusAt(3)];
}

/**
 * Shrinks all the radii by one factor until no two overlap, as CSS does. This is how a radius of
 * 9999px comes to draw a pill.
 */
export function fitCorners(corners: Corners, { width, height }: Size): Corners {
  const [topLeft, topRight, bottomRight, bottomLeft] = corners;
  const neededWidth = Math.max(topLeft + topRight, bottomRight + bottomLeft);
  const neededHeight = Math.max(topLeft + bottomLeft, topRight + bottomRight);
  const factor = Math.min(1, width / neededWidth, height / neededHeight);
  return eachCorner((corner) => corners[corner] * factor);
}
