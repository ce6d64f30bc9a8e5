import { throwBadOption } from '../bad-option.js';
import { mixPoints } from './mix.js';
import type { Path } from './path.js';

/** Angles are in degrees, from 0 to 90. */
export interface ArcOptions {
  /** The least curve of a move that is mostly horizontal. Default 0. */
  minimumHorizontalAngle?: number;
  /** The least curve of a move that is mostly vertical. Default 0. */
  minimumVerticalAngle?: number;
  /** The greatest curve of any move. Default 70; 0 lifts the limit. */
  maximumAngle?: number;
}

function halfTangent(name: string, degrees: number): number {
  if (!(degrees >= 0 && degrees <= 90)) throwBadOption(name, degrees, 'an angle from 0 to 90');
  return Math.tan((degrees * Math.PI) / 360);
}

/** Android's arc: a curve that sags, as if under gravity, whichever way it is travelled. */
export function arc({
  minimumHorizontalAngle = 0,
  minimumVerticalAngle = 0,
  maximumAngle = 70,
}: ArcOptions = {}): Path {
  const leastHorizontal = halfTangent('minimumHorizontalAngle', minimumHorizontalAngle);
  const leastVertical = halfTangent('minimumVerticalAngle', minimumVerticalAngle);
  const most = halfTangent('maximumAngle', maximumAngle) || Infinity;

  return (from, to) => {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const isVertical = Math.abs(dx) < Math.abs(dy);
    const least = isVertical ? leastVertical : leastHorizontal;
    const natural = Math.abs(isVertical ? dx / dy : dy / dx) || 0;
    // As on Android, a minimum beats the maximum, except on a move along an axis.
    const bend = natural && natural < least ? least : Math.min(Math.max(natural, least), most);
    // The normal that points down; for a vertical move, right.
    const reach = ((Math.sign(dx) || -Math.sign(dy)) * bend) / 2;
    const middle = mixPoints(from, to, 0.5);
    const apex = { x: middle.x - dy * reach, y: middle.y + dx * reach };
    return [mixPoints(from, apex, 0.5), mixPoints(to, apex, 0.5)];
  };
}

/** Material's arc: it sets off sideways when rising, and downwards when falling. */
export const materialArc = (): Path => (from, to) => {
  const corner = from.y > to.y ? { x: to.x, y: from.y } : { x: from.x, y: to.y };
  return [mixPoints(from, corner, 2 / 3), mixPoints(to, corner, 2 / 3)];
};
