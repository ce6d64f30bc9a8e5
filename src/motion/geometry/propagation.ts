import { throwBadOption } from '../bad-option.js';
import { checkEdge, towardsEdge, type Edge } from './edge.js';
import { centerOf, type Point, type Rect } from './rect.js';

/** One element of a staggered effect. All positions share one space. */
export interface PropagationInput {
  scene: Rect;
  center: Point;
  /** Default: the centre of the scene. */
  epicenter?: Point | null;
  appearing: boolean;
  /** Of the effect, in milliseconds. Default 300. */
  duration?: number | null;
  rtl?: boolean;
}

/** An element's raw delay in milliseconds. The smallest in an effect is subtracted from all. */
export type Propagation = (input: PropagationInput) => number;

const whole = ({ x, y }: Point): Point => ({ x: Math.floor(x), y: Math.floor(y) });

function propagation(
  speed: number,
  share: (center: Point, epicenter: Point, input: PropagationInput) => number,
): Propagation {
  if (!speed || !Number.isFinite(speed)) throwBadOption('speed', speed, 'a number other than 0');
  return (input) => {
    const { scene, center, epicenter, appearing, duration } = input;
    const far = share(whole(center), whole(epicenter ?? centerOf(scene)), input);
    return Math.round(((appearing ? 1 : -1) * (duration ?? 300) * far) / speed) || 0;
  };
}

/** Staggers by distance from the epicentre: the nearest arrive first and leave last. */
export const circularPropagation = ({ speed = 3 }: { speed?: number } = {}): Propagation =>
  propagation(
    speed,
    ({ x, y }, epicenter, { scene }) =>
      Math.hypot(x - epicenter.x, y - epicenter.y) / Math.hypot(scene.width, scene.height),
  );

/** Staggers by distance from one side: the nearest to it arrive last and leave first. */
export function sidePropagation({
  side = 'bottom',
  speed = 3,
}: { side?: Edge; speed?: number } = {}): Propagation {
  checkEdge('side', side);
  return propagation(speed, ({ x, y }, epicenter, { scene, rtl }) => {
    const { left, top, width, height } = scene;
    const towards = towardsEdge(side, rtl);
    return towards.x
      ? ((towards.x > 0 ? x - left : left + width - x) + Math.abs(epicenter.y - y)) / width
      : ((towards.y > 0 ? y - top : top + height - y) + Math.abs(epicenter.x - x)) / height;
  });
}
