import { convertPoint, VIEWPORT } from '../../motion/dom/coordinates.js';
import type { Point } from '../../motion/geometry/rect.js';

// The proportions of Material Web's ripple.
const INITIAL_SHARE = 0.2;
const PADDING_PX = 10;
const SOFT_EDGE_SHARE = 0.35;
const MIN_SOFT_EDGE_PX = 75;

/** The circle that spreads from a press, in the ripple's own pixels. */
export interface Wave {
  /** Its diameter at first. */
  size: number;
  /** How much it grows, to cover the whole ripple. */
  scale: number;
  /** Where its top left corner is at first, and at last. */
  startPoint: Point;
  endPoint: Point;
}

/** The wave for an event. Without a pointer, it starts in the centre. */
export function waveOf(ripple: HTMLElement, event?: Event): Wave {
  const { offsetWidth: width, offsetHeight: height } = ripple;
  const longerSide = Math.max(width, height);
  const size = Math.max(1, Math.floor(longerSide * INITIAL_SHARE));
  const softEdge = Math.max(longerSide * SOFT_EDGE_SHARE, MIN_SOFT_EDGE_PX);
  const center = { x: width / 2, y: height / 2 };
  const press = event instanceof PointerEvent ? convertPoint(event, VIEWPORT, ripple) : center;
  const cornerAround = ({ x, y }: Point) => ({ x: x - size / 2, y: y - size / 2 });
  return {
    size,
    scale: (Math.hypot(width, height) + PADDING_PX + softEdge) / size,
    startPoint: cornerAround(press),
    endPoint: cornerAround(center),
  };
}
