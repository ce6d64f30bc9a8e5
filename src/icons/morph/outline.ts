// This conversion of paths to cubics is written by hand, at 0.8 kB gzipped. That of svgpath,
// svg-path-commander or svg-pathdata adds 3.4 to 6.1 kB, and the last two throw on some valid paths.
import { readPath, type PathCommand } from '../read-path.js';
import { arcToCubics } from './arc.js';
import {
  distance,
  lineToCubic,
  mixPoints,
  quadraticToCubic,
  type Cubic,
  type Vector,
} from './bezier.js';

/** One subpath, as cubics joined end to start. A closed outline ends where it starts. */
export interface Outline {
  curves: Cubic[];
  isClosed: boolean;
}

/** What one command draws, with the control point that a following `S` or `T` reflects. */
interface Segment {
  curves: Cubic[];
  end: Vector;
  cubicControl?: Vector;
  quadraticControl?: Vector;
}

/** Two ends that are no further apart than this need no line to join them. */
const MAX_CLOSED_GAP = 1e-6;

/** Converts any SVG path data to outlines. Throws a `bad-path` error. */
export function pathToOutlines(data: string): Outline[] {
  const outlines: Outline[] = [];
  let curves: Cubic[] = [];
  let subpathStart: Vector = [0, 0];
  let previous: Segment = { curves: [], end: subpathStart };

  function endSubpath(isClosed: boolean): void {
    const outline = { curves, isClosed: false };
    if (curves.length > 0) outlines.push(isClosed ? closeOutline(outline) : outline);
    curves = [];
  }

  for (const command of readPath(data)) {
    const type = command[0].toUpperCase();
    const segment = type === 'Z' ? { curves: [], end: subpathStart } : toSegment(command, previous);
    if (type === 'M' || type === 'Z') {
      endSubpath(type === 'Z');
      subpathStart = segment.end;
    }
    curves.push(...segment.curves);
    previous = segment;
  }
  endSubpath(false);
  return outlines;
}

/** Joins an outline's end to its start, as `Z` does and as filling implies. */
export function closeOutline({ curves }: Outline): Outline {
  const start = curves.at(0)?.[0];
  const end = curves.at(-1)?.[3];
  const hasGap = start && end && distance(start, end) > MAX_CLOSED_GAP;
  return { curves: hasGap ? [...curves, lineToCubic(end, start)] : curves, isClosed: true };
}

export function transformOutline(outline: Outline, transform: (point: Vector) => Vector): Outline {
  const curves = outline.curves.map(([start, control1, control2, end]): Cubic => [
    transform(start),
    transform(control1),
    transform(control2),
    transform(end),
  ]);
  return { ...outline, curves };
}

/** Converts any command but `Z`. */
function toSegment([letter, ...args]: PathCommand, previous: Segment): Segment {
  const type = letter.toUpperCase();
  const start = previous.end;
  const isAbsolute = letter === type;
  const [originX, originY] = isAbsolute ? [0, 0] : start;
  const xAt = (index: number) => originX + (args.at(index) ?? 0);
  const yAt = (index: number) => originY + (args.at(index) ?? 0);
  const pointAt = (index: number): Vector => [xAt(index), yAt(index + 1)];
  const reflect = (control = start) => mixPoints(control, start, 2);
  const lineTo = (point: Vector): Segment => ({ curves: [lineToCubic(start, point)], end: point });

  if (type === 'H') return lineTo([xAt(0), start[1]]);
  if (type === 'V') return lineTo([start[0], yAt(0)]);

  // Every other command has its end point as its last two arguments.
  const end = pointAt(-2);
  switch (type) {
    case 'M':
      return { curves: [], end };
    case 'A':
      return { curves: arcToCubics(start, end, args), end };
    case 'C':
    case 'S': {
      const control1 = type === 'C' ? pointAt(0) : reflect(previous.cubicControl);
      const control2 = pointAt(-4);
      return { curves: [[start, control1, control2, end]], end, cubicControl: control2 };
    }
    case 'Q':
    case 'T': {
      const control = type === 'Q' ? pointAt(0) : reflect(previous.quadraticControl);
      return { curves: [quadraticToCubic(start, control, end)], end, quadraticControl: control };
    }
    default:
      return lineTo(end);
  }
}
