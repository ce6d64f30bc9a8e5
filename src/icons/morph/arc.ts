import {
  distance,
  EPSILON,
  lineToCubic,
  mixPoints,
  rotate,
  toRadians,
  type Cubic,
  type Vector,
} from './bezier.js';

const QUARTER_TURN = Math.PI / 2;
const FULL_TURN = Math.PI * 2;
/** An arc that rounding has made this much longer than a quarter turn is still one curve. */
const QUARTER_TURN_TOLERANCE = 1e-6;

/** An arc of an ellipse, with its angles in radians on the unit circle that is stretched into it. */
interface EllipticalArc {
  /** Maps a point near the unit circle to the plane of the path. */
  toPathSpace: (point: Vector) => Vector;
  startAngle: number;
  sweepAngle: number;
}

/** Converts SVG's arc command to one cubic for each quarter turn or less. `args` are the command's. */
export function arcToCubics(start: Vector, end: Vector, args: number[]): Cubic[] {
  // SVG leaves out an arc that ends where it starts, and draws a line for one with no radius.
  const [radiusX = 0, radiusY = 0] = args;
  if (distance(start, end) < EPSILON) return [];
  if (Math.min(Math.abs(radiusX), Math.abs(radiusY)) < EPSILON) return [lineToCubic(start, end)];

  const { toPathSpace, startAngle, sweepAngle } = fitEllipse(start, end, args);
  const count = Math.max(
    1,
    Math.ceil(Math.abs(sweepAngle) / QUARTER_TURN - QUARTER_TURN_TOLERANCE),
  );
  // A cubic follows a circle best with its control points this far along the tangents.
  const handleLength = (4 / 3) * Math.tan(sweepAngle / count / 4);
  const pointAt = (step: number, alongTangent: number) =>
    toPathSpace(rotate([1, alongTangent], startAngle + (sweepAngle * step) / count));

  // The two ends are used as they were given, so that rounding opens no gap in the outline.
  return Array.from({ length: count }, (_, step) => [
    step === 0 ? start : pointAt(step, 0),
    pointAt(step, handleLength),
    pointAt(step + 1, -handleLength),
    step === count - 1 ? end : pointAt(step + 1, 0),
  ]);
}

/** Finds an arc's centre and angles from its end points. */
function fitEllipse(start: Vector, end: Vector, args: number[]): EllipticalArc {
  const [givenRadiusX = 0, givenRadiusY = 0, tiltDegrees = 0, largeArcFlag, sweepFlag] = args;
  const tilt = toRadians(tiltDegrees);
  const [middleX, middleY] = mixPoints(start, end, 0.5);
  const [halfChordX, halfChordY] = rotate([start[0] - middleX, start[1] - middleY], -tilt);

  // SVG enlarges an ellipse that is too small to reach from one end to the other.
  const growth = Math.max(1, Math.hypot(halfChordX / givenRadiusX, halfChordY / givenRadiusY));
  const radiusX = Math.abs(givenRadiusX) * growth;
  const radiusY = Math.abs(givenRadiusY) * growth;

  // From here the ellipse is a unit circle, and the arc runs from (x, y) to (-x, -y). The centre
  // lies on the perpendicular through the origin, on the side that the two flags choose.
  const x = halfChordX / radiusX;
  const y = halfChordY / radiusY;
  const side = largeArcFlag === sweepFlag ? -1 : 1;
  const centerOffset = side * Math.sqrt(Math.max(0, 1 / (x * x + y * y) - 1));
  const centerX = centerOffset * y;
  const centerY = -centerOffset * x;

  const startAngle = Math.atan2(y - centerY, x - centerX);
  let sweepAngle = Math.atan2(-y - centerY, -x - centerX) - startAngle;
  const isClockwise = sweepFlag === 1;
  if (isClockwise && sweepAngle <= 0) sweepAngle += FULL_TURN;
  else if (!isClockwise && sweepAngle > 0) sweepAngle -= FULL_TURN;

  const toPathSpace = ([unitX, unitY]: Vector): Vector => {
    const stretched: Vector = [(centerX + unitX) * radiusX, (centerY + unitY) * radiusY];
    const [offsetX, offsetY] = rotate(stretched, tilt);
    return [middleX + offsetX, middleY + offsetY];
  };
  return { toPathSpace, startAngle, sweepAngle };
}
