/*
 * Converts points and rectangles between the viewport and the coordinates of an element: its own CSS
 * pixels, from the top left corner of its border box. The two differ in size under a transform or a
 * zoom, so whatever is measured in the viewport is converted before it is written into a style. A
 * distance needs no origin, and is converted by `viewportToLocal()` in `transforms.ts`.
 */
import { centerOf, type Point, type Rect } from '../geometry/rect.js';
import { boxOf, layoutSizeOf } from './measure.js';
import { boxMatrixOf } from './transforms.js';

/** A system of coordinates: that of an element which has a box, or `VIEWPORT`. */
export type Coordinates = Element | null;

export const VIEWPORT = null;

export function convertPoint(point: Point, from: Coordinates, to: Coordinates): Point {
  const { x, y } = conversionOf(from, to).transformPoint(point);
  // Nothing can be converted into an element that is scaled to nothing.
  return { x: x || 0, y: y || 0 };
}

/** If one system is rotated against the other, the result is the box around the rotated rect. */
export function convertRect(rect: Rect, from: Coordinates, to: Coordinates): Rect {
  const matrix = conversionOf(from, to);
  const { x, y } = matrix.transformPoint(centerOf(rect));
  const width = Math.abs(matrix.a * rect.width) + Math.abs(matrix.c * rect.height);
  const height = Math.abs(matrix.b * rect.width) + Math.abs(matrix.d * rect.height);
  return { left: x - width / 2, top: y - height / 2, width, height };
}

/** An element's border box, in the given coordinates. */
export function boxIn(element: Element, coordinates: Coordinates): Rect {
  return convertRect({ left: 0, top: 0, ...layoutSizeOf(element) }, element, coordinates);
}

function conversionOf(from: Coordinates, to: Coordinates): DOMMatrix {
  return toViewport(to).inverse().multiply(toViewport(from));
}

/** The centre of an element is the centre of its bounding box under any 2D transform. */
function toViewport(element: Coordinates): DOMMatrix {
  if (!element) return new DOMMatrix();
  const { a, b, c, d } = boxMatrixOf(element);
  const { x, y } = centerOf(boxOf(element));
  const { width, height } = layoutSizeOf(element);
  return new DOMMatrix([a, b, c, d, x, y]).translate(-width / 2, -height / 2);
}
