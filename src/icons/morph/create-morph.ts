import { GRID_SIZE, STROKE_WIDTH } from '../built-in.js';
import type { Drawing } from '../registry.js';
import type { CurveMatch } from './align-outlines.js';
import { mixPoints, rotate, toRadians, type Vector } from './bezier.js';
import { matchInOrder, matchOutlines, type Figure } from './match-outlines.js';
import { closeOutline, pathToOutlines, transformOutline } from './outline.js';

/** One moment of a morph, on a 24-unit grid with the origin at its centre. */
export interface MorphFrame {
  path: string;
  /** In degrees, clockwise. */
  rotation: number;
  fillOpacity: number;
  strokeWidth: number;
}

/** Every number of a frame is linear in `progress`, so a browser can animate between any two. */
export type Morph = (progress: number) => MorphFrame;

/** Two built-in icons whose morph was designed, and is not left to the general matching. */
interface DesignedPair {
  /** The degrees by which the icon spins on the way from the first to the second. */
  rotation: number;
  /** Icons that are redrawn, by name, so that each stroke turns into the same stroke of the other. */
  paths?: Record<string, string>;
}

const CHECK_IN_TWO_STROKES = 'M5 12.5 9.5 17m0 0L19 7.5';

/** The key of a pair is its two names. It serves for the way back too. */
const DESIGNED_PAIRS: Record<string, DesignedPair> = {
  'add check': { rotation: 135, paths: { check: CHECK_IN_TWO_STROKES } },
  'add close': { rotation: 135 },
  'close check': { rotation: 180, paths: { check: CHECK_IN_TWO_STROKES } },
  'menu back': { rotation: 180, paths: { back: 'M5 12l6.5 6.5M19 12H5m0 0 6.5-6.5' } },
  'menu close': { rotation: 180, paths: { close: 'M6.5 6.5l11 11M12 12h0m5.5-5.5-11 11' } },
  'play pause': { rotation: 90, paths: { play: 'M9 12h8.5h0L9 17.5zM9 6.5 17.5 12h0H9z' } },
};

const COORDINATE_DECIMALS = 3;
/** The path of a morph between two icons that draw nothing. */
const EMPTY_PATH = 'M0 0';

/** A morph that is exactly `from` at a progress of 0, and exactly `to` at 1. */
export function createMorph(from: Drawing, to: Drawing, isRtl = false): Morph {
  const pair = findDesignedPair(from, to);
  let rotation = pair?.rotation ?? 0;
  if (isRtl && (from.mirrored || to.mirrored)) rotation = -rotation;

  // The end shape is rotated backwards, so that it is upright once the whole icon has spun.
  const start = toFigure(redrawFor(pair, from), isRtl, 0);
  const end = toFigure(redrawFor(pair, to), isRtl, -rotation);
  const matches = pair ? matchInOrder(start, end) : matchOutlines(start, end);

  return (progress) => {
    const amountOf = (isAtStart: boolean, isAtEnd: boolean) =>
      (isAtStart ? 1 - progress : 0) + (isAtEnd ? progress : 0);
    return {
      path: matches.map((match) => subpathAt(match, progress)).join('') || EMPTY_PATH,
      rotation: rotation * progress,
      fillOpacity: amountOf(from.filled, to.filled),
      strokeWidth: STROKE_WIDTH * amountOf(from.stroked, to.stroked),
    };
  };
}

function findDesignedPair(from: Drawing, to: Drawing): DesignedPair | undefined {
  const backwards = DESIGNED_PAIRS[`${to.name} ${from.name}`];
  if (backwards) return { ...backwards, rotation: -backwards.rotation };
  return DESIGNED_PAIRS[`${from.name} ${to.name}`];
}

function redrawFor(pair: DesignedPair | undefined, drawing: Drawing): Drawing {
  const path = drawing.name && pair?.paths?.[drawing.name];
  return path ? { ...drawing, path } : drawing;
}

/** Puts a drawing on the grid of a morph, mirrored as it is shown, and rotates it by `degrees`. */
function toFigure(drawing: Drawing, isRtl: boolean, degrees: number): Figure {
  const [top, size] = drawing.grid;
  const toGrid = (offset: number) => (offset * GRID_SIZE) / size - GRID_SIZE / 2;
  const scaleX = isRtl && drawing.mirrored ? -1 : 1;
  const place = ([x, y]: Vector) =>
    rotate([toGrid(x) * scaleX, toGrid(y - top)], toRadians(degrees));

  const outlines = pathToOutlines(drawing.path)
    .map((outline) => (drawing.stroked ? outline : closeOutline(outline)))
    .map((outline) => transformOutline(outline, place));
  return { outlines, isFilled: drawing.filled, isStroked: drawing.stroked };
}

/** The path data of one pair of outlines. It has the same commands at every `progress`. */
function subpathAt({ from, to }: CurveMatch, progress: number): string {
  const commands = from.map((curve, curveIndex) => {
    const [start, ...rest] = curve.map((point, pointIndex) =>
      formatPoint(mixPoints(point, to[curveIndex]?.[pointIndex] ?? point, progress)),
    );
    const move = curveIndex === 0 ? `M${start}` : '';
    return `${move}C${rest.join(' ')}`;
  });
  return commands.join('');
}

function formatPoint(point: Vector): string {
  return point.map((coordinate) => Number(coordinate.toFixed(COORDINATE_DECIMALS))).join(' ');
}
