/** A position or a distance, in CSS pixels. */
export interface Point {
  x: number;
  y: number;
}

/** A rectangle, in CSS pixels. A `DOMRect` can be used as one. */
export interface Rect {
  left: number;
  top: number;
  width: number;
  height: number;
}

export type Size = Pick<Rect, 'width' | 'height'>;

export function centerOf({ left, top, width, height }: Rect): Point {
  return { x: left + width / 2, y: top + height / 2 };
}

export function hasArea({ width, height }: Rect): boolean {
  return width > 0 && height > 0;
}

/** The area that two rectangles share. Its width or height is negative if they are apart. */
export function intersect(a: Rect, b: Rect): Rect {
  const left = Math.max(a.left, b.left);
  const top = Math.max(a.top, b.top);
  const right = Math.min(a.left + a.width, b.left + b.width);
  const bottom = Math.min(a.top + a.height, b.top + b.height);
  return { left, top, width: right - left, height: bottom - top };
}

/** Whether two rectangles overlap or share an edge. */
export function touches(a: Rect, b: Rect): boolean {
  const { width, height } = intersect(a, b);
  return width >= 0 && height >= 0;
}

/** The smallest rectangle that contains both. */
export function unionOf(a: Rect, b: Rect): Rect {
  const left = Math.min(a.left, b.left);
  const top = Math.min(a.top, b.top);
  const right = Math.max(a.left + a.width, b.left + b.width);
  const bottom = Math.max(a.top + a.height, b.top + b.height);
  return { left, top, width: right - left, height: bottom - top };
}

/** A copy of `rect`, moved by `x` and `y`. */
export function translateRect({ left, top, width, height }: Rect, x: number, y: number): Rect {
  return { left: left + x, top: top + y, width, height };
}

/** Layout rounds to fractions of a pixel, so a difference up to this size is not a real change. */
const TOLERANCE_PX = 0.5;

/** Whether a move is long enough to be worth animating. */
export function isSignificant({ x, y }: Point): boolean {
  return Math.hypot(x, y) > TOLERANCE_PX;
}

/** Whether two sizes are equal, apart from rounding. */
export function isSameSize(a: Size, b: Size): boolean {
  return Math.hypot(a.width - b.width, a.height - b.height) <= TOLERANCE_PX;
}
