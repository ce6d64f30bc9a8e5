import type { ChangeWithBothStates } from '../../element-change.js';
import type { Track } from '../../types.js';

/**
 * The keyframes that take an SVG shape from its old size to its new one. A shape that has a `width`
 * and a `height` changes those. A circle or a path is scaled instead, which also moves it: its move
 * is measured afterwards, and makes up for that. Text and groups keep the size of their content.
 */
export function resizeShapeKeyframes({
  element,
  start,
  end,
}: ChangeWithBothStates): Track['keyframes'] {
  if (element.matches('rect, image, foreignObject')) {
    return [start, end].map(({ width, height }) => ({
      width: `${width}px`,
      height: `${height}px`,
    }));
  }
  if (!(element instanceof SVGGeometryElement)) return () => undefined;
  return () => {
    // An interrupted run may still be scaling the shape.
    const [shownX, shownY = shownX] = getComputedStyle(element).scale.split(' ').map(Number);
    const x = (shownX || 1) * ratioOf(start.width, end.width);
    const y = (shownY || 1) * ratioOf(start.height, end.height);
    return [{ offset: 0, scale: `${x} ${y}` }];
  };
}

/** A straight line has no length to scale along one axis. */
const ratioOf = (from: number, to: number): number => (to ? from / to : 1);
