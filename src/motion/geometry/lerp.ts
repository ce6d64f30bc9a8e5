import type { Point, Rect } from './rect.js';

/** Linear interpolation: `from` at progress 0, and `to` at progress 1. It does not clamp. */
export function lerp(from: number, to: number, progress: number): number {
  return from + (to - from) * progress;
}

export function lerpPoint(from: Point, to: Point, progress: number): Point {
  return { x: lerp(from.x, to.x, progress), y: lerp(from.y, to.y, progress) };
}

export function lerpRect(from: Rect, to: Rect, progress: number): Rect {
  return {
    left: lerp(from.left, to.left, progress),
    top: lerp(from.top, to.top, progress),
    width: lerp(from.width, to.width, progress),
    height: lerp(from.height, to.height, progress),
  };
}
