import { checkOptionNames } from '../../support/spelling/index.js';
import { throwBadOption } from '../bad-option.js';
import { lerpPoint } from './lerp.js';
import type { Path } from './path.js';

/** Limits on how much `arc()` curves. Each is an angle in degrees, from 0 to 90. */
export interface ArcOptions {
  /** The least that a mostly horizontal move curves. Default: 0. */
  minimumHorizontalAngle?: number;
  /** The least that a mostly vertical move curves. Default: 0. */
  minimumVerticalAngle?: number;
  /** The most that any move curves. 0 removes the limit. Default: 70. */
  maximumAngle?: number;
}

/** The control points of a cubic curve lie this far towards that of the same quadratic curve. */
const QUADRATIC_TO_CUBIC = 2 / 3;

/**
 * A path that sags as if under gravity, whichever way it is travelled. It gives the same curve as
 * Android's `ArcMotion`.
 *
 * @throws A `bad-option` error if an angle is not from 0 to 90.
 * @example
 * changeBounds({ path: arc({ minimumHorizontalAngle: 15 }) });
 */
export function arc(options: ArcOptions = {}): Path {
  checkOptionNames('arc', options);
  const { minimumHorizontalAngle = 0, minimumVerticalAngle = 0, maximumAngle = 70 } = options;
  const minHorizontalBend = bendOf('minimumHorizontalAngle', minimumHorizontalAngle);
  const minVerticalBend = bendOf('minimumVerticalAngle', minimumVerticalAngle);
  const maxBend = bendOf('maximumAngle', maximumAngle) || Infinity;

  return (from, to) => {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const isVertical = Math.abs(dx) < Math.abs(dy);
    // A move of no length divides 0 by 0, and does not bend.
    const naturalBend = Math.abs(isVertical ? dx / dy : dy / dx) || 0;
    const bend = limitBend(naturalBend, isVertical ? minVerticalBend : minHorizontalBend, maxBend);

    // The apex lies on the perpendicular through the middle of the move: below the move, or to its
    // right if it is exactly vertical.
    const side = dx === 0 ? -Math.sign(dy) : Math.sign(dx);
    const sag = (side * bend) / 2;
    const middle = lerpPoint(from, to, 0.5);
    const apex = { x: middle.x - dy * sag, y: middle.y + dx * sag };
    return [lerpPoint(from, apex, 0.5), lerpPoint(to, apex, 0.5)];
  };
}

/**
 * A path that starts sideways when it rises, and downwards when it falls. It gives the same curve
 * as Android's `MaterialArcMotion`.
 *
 * @example
 * containerTransform({ path: materialArc() });
 */
export function materialArc(): Path {
  return (from, to) => {
    const isRising = from.y > to.y;
    const corner = isRising ? { x: to.x, y: from.y } : { x: from.x, y: to.y };
    return [lerpPoint(from, corner, QUADRATIC_TO_CUBIC), lerpPoint(to, corner, QUADRATIC_TO_CUBIC)];
  };
}

/** Converts an angle to a bend: the apex's distance from the straight line, over half its length. */
function bendOf(optionName: string, degrees: number): number {
  const isInRange = degrees >= 0 && degrees <= 90;
  if (!isInRange) throwBadOption(optionName, degrees, 'an angle from 0 to 90');
  const radians = (degrees * Math.PI) / 180;
  return Math.tan(radians / 2);
}

/** As on Android, a minimum wins over a smaller maximum, except for a move along an axis. */
function limitBend(bend: number, min: number, max: number): number {
  if (bend > 0 && bend < min) return min;
  return Math.min(Math.max(bend, min), max);
}
