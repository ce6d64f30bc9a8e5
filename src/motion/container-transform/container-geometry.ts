import { eachCorner, type Corners } from '../geometry/corners.js';
import { lerp, mixPoints } from '../geometry/mix.js';
import { samplePath, type Path } from '../geometry/path.js';
import type { Point, Rect } from '../geometry/rect.js';

/** The part of the eased progress, from 0 to 1, in which something changes. */
export type ProgressRange = readonly [start: number, end: number];

export const DIRECTIONS = ['auto', 'enter', 'return'] as const;
export const FADE_MODES = ['in', 'out', 'cross', 'through'] as const;
export const FIT_MODES = ['auto', 'width', 'height'] as const;

export type ContainerDirection = (typeof DIRECTIONS)[number];
export type FadeMode = (typeof FADE_MODES)[number];
export type FitMode = (typeof FIT_MODES)[number];

export interface ContainerThresholds {
  /** When one content fades into the other. */
  fade: ProgressRange;
  /** When the contents scale. */
  scale: ProgressRange;
  /** When the container uncovers the larger content. */
  scaleMask: ProgressRange;
  /** When the corners change. */
  shapeMask: ProgressRange;
}

export interface ContainerSpec {
  start: Rect;
  end: Rect;
  startCorners: Corners;
  endCorners: Corners;
  direction?: ContainerDirection;
  fadeMode?: FadeMode;
  fitMode?: FitMode;
  thresholds?: Partial<ContainerThresholds>;
  path?: Path;
}

/** One of the two contents, at one moment. */
interface ContentFrame {
  /** Scaled, and not trimmed. */
  box: Rect;
  scale: number;
  opacity: number;
  /** The radii of what is left of `box` after trimming. */
  corners: Corners;
}

export interface ContainerFrame {
  progress: number;
  start: ContentFrame;
  end: ContentFrame;
  /** What is seen of both contents. */
  mask: Rect;
  corners: Corners;
  /** Multiplies the scrim colour's own alpha. */
  scrim: number;
}

export interface ContainerGeometry {
  entering: boolean;
  fit: 'width' | 'height';
  endOnTop: boolean;
  /** The values of progress, in order, at which something starts or stops changing. */
  stops: number[];
  /** `progress` is eased, and may overshoot either end. */
  at(progress: number): ContainerFrame;
}

/** Where the outgoing content is gone and the incoming one starts, when fading through. */
const FADE_THROUGH_POINT = 0.35;

function defaultThresholds(entering: boolean, curved: boolean): ContainerThresholds {
  if (entering) {
    return curved
      ? { fade: [0.1, 0.4], scale: [0.1, 1], scaleMask: [0.1, 1], shapeMask: [0.1, 0.9] }
      : { fade: [0, 0.25], scale: [0, 1], scaleMask: [0, 1], shapeMask: [0, 0.75] };
  }
  return curved
    ? { fade: [0.6, 0.9], scale: [0, 0.9], scaleMask: [0, 0.9], shapeMask: [0.2, 0.9] }
    : { fade: [0.6, 0.9], scale: [0, 1], scaleMask: [0, 0.9], shapeMask: [0.3, 0.9] };
}

const shorterSide = ({ width, height }: Rect) => Math.min(width, height);

/** A range of no length is a step, which is still to come at 0 and has been taken at 1. */
export const ramp = (p: number, [from, to]: ProgressRange) =>
  p <= 0 ? 0 : p >= to ? 1 : p <= from ? 0 : (p - from) / (to - from);

/** The start's opacity and the end's, at `u` of the way through the fade. */
function opacities(mode: FadeMode, u: number): [number, number] {
  if (mode !== 'through') return [mode === 'in' ? 1 : 1 - u, mode === 'out' ? 1 : u];
  return [1 - ramp(u, [0, FADE_THROUGH_POINT]), ramp(u, [FADE_THROUGH_POINT, 1])];
}

/** Where the top centre is: both contents hang from it. Past an end it goes straight on. */
function anchorOf({ start, end, path }: ContainerSpec): (progress: number) => Point {
  const topCentre = ({ left, top, width }: Rect) => ({ x: left + width / 2, y: top });
  const [from, to] = [topCentre(start), topCentre(end)];
  if (!path) return (p) => mixPoints(from, to, p);
  const points = samplePath(path, from, to);
  const along = (p: number) => {
    const next = points.findIndex(({ offset }, i) => i > 0 && offset >= p);
    const [a, b] = [points[next - 1]!, points[next]!];
    return mixPoints(a, b, ramp(p, [a.offset, b.offset]));
  };
  return (p) => {
    if (p < 0) return mixPoints(from, along(0.01), p / 0.01);
    return p > 1 ? mixPoints(to, along(0.99), (1 - p) / 0.01) : along(p);
  };
}

/** Material's container transform between two boxes, neither of which may be empty. */
export function containerGeometry(spec: ContainerSpec): ContainerGeometry {
  const { start, end, startCorners, endCorners } = spec;
  const { direction = 'auto', fadeMode = 'in', fitMode = 'auto' } = spec;
  const grows = end.width * end.height > start.width * start.height;
  const entering = direction === 'auto' ? grows : direction === 'enter';
  const [expanded, other] = entering ? [end, start] : [start, end];
  const isTaller = expanded.height * other.width >= other.height * expanded.width;
  const fit = fitMode === 'auto' ? (isTaller ? 'width' : 'height') : fitMode;
  const trimmed = fit === 'width' ? 'height' : 'width';
  const reversed = { in: 'out', out: 'in', cross: 'cross', through: 'through' } as const;
  const mode = entering ? fadeMode : reversed[fadeMode];
  const ranges = { ...defaultThresholds(entering, Boolean(spec.path)), ...spec.thresholds };
  const anchor = anchorOf(spec);

  function at(p: number): ContainerFrame {
    const { x, y } = anchor(p);
    const hang = ({ width, height }: Rect, scale = 1): Rect => ({
      left: x - (width * scale) / 2,
      top: y,
      width: width * scale,
      height: height * scale,
    });
    // A wild overshoot must not turn the container inside out.
    const size = Math.max(
      1e-3,
      lerp(start[fit], end[fit], p < 0 || p > 1 ? p : ramp(p, ranges.scale)),
    );
    const [startScale, endScale] = [size / start[fit], size / end[fit]];
    const [startBox, endBox] = [hang(start, startScale), hang(end, endScale)];
    const extent = lerp(startBox[trimmed], endBox[trimmed], ramp(p, ranges.scaleMask));
    const mask = hang({ ...startBox, [trimmed]: extent });

    const shape = ramp(p, ranges.shapeMask);
    const sideOf = (box: Rect) => Math.min(shorterSide(box), extent);
    const cornersOf = (box: Rect) =>
      eachCorner((i) => {
        const endFraction = endCorners[i] / shorterSide(end);
        if (p < ranges.shapeMask[0]) return (startCorners[i] / shorterSide(start)) * sideOf(box);
        if (p > ranges.shapeMask[1]) return endFraction * sideOf(box);
        return lerp(startCorners[i] * startScale, endFraction * sideOf(endBox), shape);
      });
    const [startOpacity, endOpacity] = opacities(mode, ramp(p, ranges.fade));

    return {
      progress: p,
      start: {
        box: startBox,
        scale: startScale,
        opacity: startOpacity,
        corners: cornersOf(startBox),
      },
      end: { box: endBox, scale: endScale, opacity: endOpacity, corners: cornersOf(endBox) },
      mask,
      corners: cornersOf(mask),
      scrim: ramp(entering ? p : 1 - p, [0, 1]),
    };
  }

  const { fade, scale, scaleMask, shapeMask } = ranges;
  const turningPoint = mode === 'through' ? [lerp(...fade, FADE_THROUGH_POINT)] : [];
  const stops = new Set([0, 1, ...fade, ...scale, ...scaleMask, ...shapeMask, ...turningPoint]);
  return { entering, fit, endOnTop: mode === 'in', stops: [...stops].sort((a, b) => a - b), at };
}
