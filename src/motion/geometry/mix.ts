import type { Point, Rect } from './rect.js';

export const lerp = (from: number, to: number, progress: number): number =>
  from + (to - from) * progress;

export const mixPoints = (from: Point, to: Point, progress: number): Point => ({
  x: lerp(from.x, to.x, progress),
  y: lerp(from.y, to.y, progress),
});

export const mixRects = (from: Rect, to: Rect, progress: number): Rect => ({
  left: lerp(from.left, to.left, progress),
  top: lerp(from.top, to.top, progress),
  width: lerp(from.width, to.width, progress),
  height: lerp(from.height, to.height, progress),
});
