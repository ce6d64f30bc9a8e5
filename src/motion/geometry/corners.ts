import type { Rect } from './rect.js';

/** Radii, clockwise from the top left. */
export type Corners = readonly [number, number, number, number];

export const eachCorner = (radius: (corner: 0 | 1 | 2 | 3) => number): Corners => [
  radius(0),
  radius(1),
  radius(2),
  radius(3),
];

/** As in CSS, radii that would overlap all shrink alike: that is what makes 9999px a pill. */
export function fitCorners(
  corners: Corners,
  { width, height }: Pick<Rect, 'width' | 'height'>,
): Corners {
  const [a, b, c, d] = corners;
  const room = Math.min(1, width / Math.max(a + b, c + d), height / Math.max(a + d, b + c));
  return eachCorner((corner) => corners[corner] * room);
}
