import { checkOptionNames } from '../../support/spelling/index.js';
import { throwBadOption } from '../bad-option.js';
import { checkEdge, towardsEdge, type Edge } from './edge.js';
import { centerOf, type Point, type Rect } from './rect.js';

/** Describes one element of a staggered effect. The engine gives all positions in the viewport. */
export interface PropagationInput {
  /** The bounds of the root. */
  scene: Rect;
  /** The centre of the element. */
  center: Point;
  /** Where the effect starts. Default: the centre of the scene. */
  epicenter?: Point | null;
  /** False if the element is disappearing, and true if it appears or stays. */
  appearing: boolean;
  /** How long the element animates, in milliseconds. Default: 300. */
  duration?: number | null;
  /** Whether the root is laid out from right to left. Default: false. */
  rtl?: boolean;
}

/**
 * Staggers an effect by giving each element a delay in milliseconds. The smallest delay is
 * subtracted from all of them, so a delay may be negative.
 *
 * @example
 * const topFirst: Propagation = ({ center, scene }) => (center.y - scene.top) / 2;
 * fade({ propagation: topFirst });
 */
export type Propagation = (input: PropagationInput) => number;

interface PropagationOptions {
  /**
   * How fast the stagger crosses the scene. At 1 that takes the effect's duration, and at 3 a third
   * of it. A negative speed reverses the order. Default: 3.
   */
  speed?: number;
}

interface SidePropagationOptions extends PropagationOptions {
  /** The side of the scene that elements come from and go to. Default: `bottom`. */
  side?: Edge;
}

/** How far the stagger travels to reach an element, as a fraction of the scene's size. */
type RelativeDistance = (center: Point, epicenter: Point, input: PropagationInput) => number;

const DEFAULT_SPEED = 3;
const DEFAULT_DURATION_MS = 300;

/**
 * Staggers elements by their distance from the epicentre: the nearest arrive first and leave last.
 * It gives the same delays as Android's `CircularPropagation`.
 *
 * @throws A `bad-option` error if `speed` is 0 or not a finite number.
 * @example
 * scale({ propagation: circularPropagation({ speed: 2 }), epicenter: button });
 */
export function circularPropagation(options: PropagationOptions = {}): Propagation {
  checkOptionNames('circularPropagation', options);
  const { speed = DEFAULT_SPEED } = options;
  return createPropagation(speed, ({ x, y }, epicenter, { scene }) => {
    const diagonal = Math.hypot(scene.width, scene.height);
    return Math.hypot(x - epicenter.x, y - epicenter.y) / diagonal;
  });
}

/**
 * Staggers elements by their distance from one side of the scene: the nearest arrive last and leave
 * first. It gives the same delays as Android's `SidePropagation`.
 *
 * @throws A `bad-option` error if `side` is not an edge, or `speed` is 0 or not a finite number.
 * @example
 * fade({ propagation: sidePropagation({ side: 'end' }) });
 */
export function sidePropagation(options: SidePropagationOptions = {}): Propagation {
  checkOptionNames('sidePropagation', options);
  const { side = 'bottom', speed = DEFAULT_SPEED } = options;
  checkEdge('side', side);
  return createPropagation(speed, ({ x, y }, epicenter, { scene, rtl }) => {
    const { left, top, width, height } = scene;
    const towardsSide = towardsEdge(side, rtl);
    if (towardsSide.x !== 0) {
      const fromOppositeSide = towardsSide.x > 0 ? x - left : left + width - x;
      return (fromOppositeSide + Math.abs(epicenter.y - y)) / width;
    }
    const fromOppositeSide = towardsSide.y > 0 ? y - top : top + height - y;
    return (fromOppositeSide + Math.abs(epicenter.x - x)) / height;
  });
}

function createPropagation(speed: number, relativeDistance: RelativeDistance): Propagation {
  if (speed === 0 || !Number.isFinite(speed)) {
    throwBadOption('speed', speed, 'a number other than 0');
  }
  return (input) => {
    const { scene, center, epicenter, appearing, duration } = input;
    const origin = epicenter ?? centerOf(scene);
    const distance = relativeDistance(toWholePixels(center), toWholePixels(origin), input);
    const delay = ((duration ?? DEFAULT_DURATION_MS) * distance) / speed;
    // Rounding can give -0, and a scene without a size can give NaN.
    return Math.round(appearing ? delay : -delay) || 0;
  };
}

/** Android measures in whole pixels, and the delays are the same as its own only if these are too. */
function toWholePixels({ x, y }: Point): Point {
  return { x: Math.floor(x), y: Math.floor(y) };
}
