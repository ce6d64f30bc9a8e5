import { centerOf } from '../geometry/rect.js';
import type { ShapeState } from '../types.js';
import { matrixBetween } from './transforms.js';

/** Measures what is special about a shape or a group inside an `<svg>`, which has no CSS box. */
export function measureShape(shape: SVGGraphicsElement): ShapeState {
  const matrix = matrixBetween(shape, shape.ownerSVGElement!);
  if (getComputedStyle(shape).transformOrigin !== '0px 0px') return { matrix };
  const { x, y, width, height } = shape.getBBox();
  const toParent = matrixBetween(shape, shape.parentNode as SVGGraphicsElement);
  return { matrix, center: toParent.transformPoint(centerOf({ left: x, top: y, width, height })) };
}
