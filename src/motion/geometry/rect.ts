export interface Point {
  x: number;
  y: number;
}

export interface Rect {
  left: number;
  top: number;
  width: number;
  height: number;
}

export const centerOf = ({ left, top, width, height }: Rect): Point => ({
  x: left + width / 2,
  y: top + height / 2,
});

/** Takes the inner or the outer of each pair of edges. */
function combine(a: Rect, b: Rect, near: typeof Math.min, far: typeof Math.min): Rect {
  const left = near(a.left, b.left);
  const top = near(a.top, b.top);
  return {
    left,
    top,
    width: far(a.left + a.width, b.left + b.width) - left,
    height: far(a.top + a.height, b.top + b.height) - top,
  };
}

/** What two rects share. A side is negative when they are apart. */
export const intersect = (a: Rect, b: Rect): Rect => combine(a, b, Math.max, Math.min);

export const unite = (a: Rect, b: Rect): Rect => combine(a, b, Math.min, Math.max);

export const hasArea = ({ width, height }: Rect): boolean => width > 0 && height > 0;
