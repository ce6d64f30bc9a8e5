// What is special about the shapes and groups inside an `<svg>`, which have no CSS box.
import { centerOf, type Point } from '../geometry/rect.js';
import type { ShapeState } from '../types.js';
import { matrixBetween } from './transforms.js';

export function measureShape(shape: SVGGraphicsElement): ShapeState {
  const matrix = matrixBetween(shape, shape.ownerSVGElement!);
  if (getComputedStyle(shape).transformOrigin !== '0px 0px') return { matrix };
  const { x, y, width, height } = shape.getBBox();
  const toParent = matrixBetween(shape, shape.parentNode as SVGGraphicsElement);
  return { matrix, center: toParent.transformPoint(centerOf({ left: x, top: y, width, height })) };
}

/**
 * Makes the keyframes that scale a shape do so about its centre. CSS scales it about the origin of
 * its parent, and a `transform-origin` would change the meaning of its own `transform`.
 */
export function scaleAbout(center: Point, keyframes: Keyframe[]): Keyframe[] {
  return keyframes.map((keyframe) => {
    if (typeof keyframe.scale !== 'number') return keyframe;
    const shrinkage = 1 - keyframe.scale;
    return { translate: `${center.x * shrinkage}px ${center.y * shrinkage}px`, ...keyframe };
  });
}
