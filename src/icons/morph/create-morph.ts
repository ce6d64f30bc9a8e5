import type { Drawing } from '../find-icon.js';
import { matchInOrder, matchOutlines, type Figure } from './match-outlines.js';
import { close, mapPoints, mix, outlinesOf, turned, type Vector } from './outline.js';

/** One moment of a morph, on a 24-unit grid whose origin is its centre. */
interface MorphFrame {
  path: string;
  /** Degrees clockwise. */
  turn: number;
  fillOpacity: number;
  strokeWidth: number;
}

/** Every value is linear in `progress`, so a browser can animate between any two frames. */
export type Morph = (progress: number) => MorphFrame;

const CHECK = 'M5 12.5 9.5 17m0 0L19 7.5';

/**
 * The pairs that spin as they change: by how many degrees from the first to the second, and where
 * it takes that, each picture redrawn so that its nth stroke becomes the other's nth.
 */
const PAIRS: Record<string, { turn: number; pieces?: Record<string, string> } | undefined> = {
  'add check': { turn: 135, pieces: { check: CHECK } },
  'add close': { turn: 135 },
  'close check': { turn: 180, pieces: { check: CHECK } },
  'menu back': { turn: 180, pieces: { back: 'M5 12l6.5 6.5M19 12H5m0 0 6.5-6.5' } },
  'menu close': { turn: 180, pieces: { close: 'M6.5 6.5l11 11M12 12h0m5.5-5.5-11 11' } },
  'play pause': { turn: 90, pieces: { play: 'M9 12h8.5h0L9 17.5zM9 6.5 17.5 12h0H9z' } },
};

function figureOf(drawing: Drawing, path: string, rtl: boolean, degrees: number): Figure {
  const [top, size] = drawing.grid;
  const flip = rtl && drawing.mirrored ? -1 : 1;
  const place = ([x, y]: Vector) =>
    turned(
      [((x * 24) / size - 12) * flip, ((y - top) * 24) / size - 12],
      (degrees * Math.PI) / 180,
    );
  const outlines = outlinesOf(path).map((outline) =>
    mapPoints(drawing.stroked ? outline : close(outline), place),
  );
  return { ...drawing, outlines };
}

export function createMorph(from: Drawing, to: Drawing, rtl = false): Morph {
  const forwards = PAIRS[`${from.name} ${to.name}`];
  const pair = forwards ?? PAIRS[`${to.name} ${from.name}`];
  const isMirrored = rtl && (from.mirrored || to.mirrored);
  const turn = (pair?.turn ?? 0) * (forwards ? 1 : -1) * (isMirrored ? -1 : 1);
  const pathOf = ({ name = '', path }: Drawing) => pair?.pieces?.[name] ?? path;
  const matches = (pair ? matchInOrder : matchOutlines)(
    figureOf(from, pathOf(from), rtl, 0),
    figureOf(to, pathOf(to), rtl, -turn),
  );

  return (progress) => {
    const write = (a: Vector, b = a) =>
      mix(a, b, progress)
        .map((n) => +n.toFixed(3))
        .join(' ');
    const subpaths = matches.map(([starts, ends]) =>
      starts.map(([a, b, c, d], i) => {
        const [e, f, g, h] = ends[i] ?? [];
        return `${i ? '' : `M${write(a, e)}`}C${write(b, f)} ${write(c, g)} ${write(d, h)}`;
      }),
    );
    const between = (a: boolean, b: boolean) => +a + (+b - +a) * progress;
    return {
      path: subpaths.flat().join('') || 'M0 0',
      turn: turn * progress,
      fillOpacity: between(from.filled, to.filled),
      strokeWidth: 2 * between(from.stroked, to.stroked),
    };
  };
}
