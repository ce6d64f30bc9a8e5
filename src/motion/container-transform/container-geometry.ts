// The arithmetic of Android's MaterialContainerTransform. It uses no DOM.
import { eachCorner, type Corners } from '../geometry/corners.js';
import { lerp, lerpPoint } from '../geometry/lerp.js';
import { samplePath, type Path } from '../geometry/path.js';
import type { Point, Rect } from '../geometry/rect.js';
import type {
  ContainerThresholds,
  ContainerTransformOptions,
  FadeMode,
  FitMode,
  ProgressRange,
} from './options.js';

type GeometryOptions = 'direction' | 'fadeMode' | 'fitMode' | 'thresholds' | 'path';
type Dimension = 'width' | 'height';

/** The two boxes between which a container moves. Neither may be empty. */
export interface ContainerSpec extends Pick<ContainerTransformOptions, GeometryOptions> {
  start: Rect;
  end: Rect;
  startCorners: Corners;
  endCorners: Corners;
}

/** One of the two contents, at one moment. */
interface ContentState {
  /** The whole content, scaled. The mask may crop it. */
  box: Rect;
  scale: number;
  opacity: number;
  /** The radii of the part of `box` that the mask leaves. */
  corners: Corners;
}

/** A container and its two contents, at one moment. */
export interface ContainerState {
  progress: number;
  start: ContentState;
  end: ContentState;
  /** The container's own box, which crops both contents. */
  mask: Rect;
  corners: Corners;
  /** The scrim's opacity, which multiplies the alpha of its colour. */
  scrim: number;
}

/** A whole container transform. */
export interface ContainerGeometry {
  /** Whether it plays as an entrance, rather than as a return. */
  entering: boolean;
  /** The dimension that both contents are scaled to share. */
  fit: Dimension;
  /** Whether the end's content is drawn over the start's. */
  endOnTop: boolean;
  /** The values of progress, in order, at which something starts or stops changing. */
  stops: number[];
  /** The state at an eased progress, which may overshoot either end. */
  at(progress: number): ContainerState;
}

const DEFAULT_THRESHOLDS: Record<
  'straight' | 'curved',
  Record<'enter' | 'return', ContainerThresholds>
> = {
  straight: {
    enter: { fade: [0, 0.25], scale: [0, 1], scaleMask: [0, 1], shapeMask: [0, 0.75] },
    return: { fade: [0.6, 0.9], scale: [0, 1], scaleMask: [0, 0.9], shapeMask: [0.3, 0.9] },
  },
  curved: {
    enter: { fade: [0.1, 0.4], scale: [0.1, 1], scaleMask: [0.1, 1], shapeMask: [0.1, 0.9] },
    return: { fade: [0.6, 0.9], scale: [0, 0.9], scaleMask: [0, 0.9], shapeMask: [0.2, 0.9] },
  },
};

/** A return plays the fade backwards: the content that faded in on top now fades out on top. */
const FADE_MODE_ON_RETURN = { in: 'out', out: 'in', cross: 'cross', through: 'through' } as const;

/** The share of a fade through at which the old content has gone, and the new starts to appear. */
const FADE_THROUGH_POINT = 0.35;

/** However far an easing overshoots, the container keeps a size, and never turns inside out. */
const MIN_SIZE_PX = 0.001;

/** Past either end of a path, the container carries straight on as it moved in this share of it. */
const TANGENT_SHARE = 0.01;

/** Material's container transform between two boxes. */
export function containerGeometry(spec: ContainerSpec): ContainerGeometry {
  const { start, end, direction = 'auto', fadeMode = 'in', fitMode = 'auto' } = spec;
  const grows = end.width * end.height > start.width * start.height;
  const entering = direction === 'auto' ? grows : direction === 'enter';
  const fit = entering ? resolveFit(fitMode, start, end) : resolveFit(fitMode, end, start);
  const cropped = fit === 'width' ? 'height' : 'width';
  const fade = entering ? fadeMode : FADE_MODE_ON_RETURN[fadeMode];
  const defaults = DEFAULT_THRESHOLDS[spec.path ? 'curved' : 'straight'];
  const thresholds = { ...defaults[entering ? 'enter' : 'return'], ...spec.thresholds };
  const anchorAt = anchorPath(topCenterOf(start), topCenterOf(end), spec.path);

  function at(progress: number): ContainerState {
    const anchor = anchorAt(progress);
    const isOvershoot = progress < 0 || progress > 1;
    const scaleProgress = isOvershoot ? progress : progressIn(thresholds.scale, progress);
    const size = Math.max(MIN_SIZE_PX, lerp(start[fit], end[fit], scaleProgress));
    const startScale = size / start[fit];
    const endScale = size / end[fit];
    const startBox = hangFrom(anchor, start, startScale);
    const endBox = hangFrom(anchor, end, endScale);
    const maskProgress = progressIn(thresholds.scaleMask, progress);
    const croppedSize = lerp(startBox[cropped], endBox[cropped], maskProgress);
    const mask = hangFrom(anchor, { ...startBox, [cropped]: croppedSize }, 1);

    // Outside the shape's range, a radius keeps its share of the shorter side that can be seen.
    const visibleSide = (box: Rect) => Math.min(shorterSide(box), croppedSize);
    const [shapeStart, shapeEnd] = thresholds.shapeMask;
    const cornersOf = (box: Rect) =>
      eachCorner((corner) => {
        const startShare = spec.startCorners[corner] / shorterSide(start);
        const endShare = spec.endCorners[corner] / shorterSide(end);
        if (progress < shapeStart) return startShare * visibleSide(box);
        if (progress > shapeEnd) return endShare * visibleSide(box);
        const startRadius = spec.startCorners[corner] * startScale;
        const endRadius = endShare * visibleSide(endBox);
        return lerp(startRadius, endRadius, progressIn(thresholds.shapeMask, progress));
      });
    const opacity = opacitiesAt(fade, progressIn(thresholds.fade, progress));

    return {
      progress,
      start: {
        box: startBox,
        scale: startScale,
        opacity: opacity.start,
        corners: cornersOf(startBox),
      },
      end: { box: endBox, scale: endScale, opacity: opacity.end, corners: cornersOf(endBox) },
      mask,
      corners: cornersOf(mask),
      scrim: progressIn([0, 1], entering ? progress : 1 - progress),
    };
  }

  return { entering, fit, endOnTop: fade === 'in', stops: stopsOf(thresholds, fade), at };
}

/**
 * How far `progress` is through a range, from 0 to 1. A range of no length is a step, which is still
 * to come at progress 0, and has been taken at progress 1.
 */
export function progressIn([start, end]: ProgressRange, progress: number): number {
  if (progress <= 0) return 0;
  if (progress >= end) return 1;
  if (progress <= start) return 0;
  return (progress - start) / (end - start);
}

const shorterSide = ({ width, height }: Rect): number => Math.min(width, height);

const topCenterOf = ({ left, top, width }: Rect): Point => ({ x: left + width / 2, y: top });

/** Scales a box, and puts its top centre at `anchor`. */
const hangFrom = (anchor: Point, { width, height }: Rect, scale: number): Rect => ({
  left: anchor.x - (width * scale) / 2,
  top: anchor.y,
  width: width * scale,
  height: height * scale,
});

/** `auto` picks the dimension with which the open content covers the closed one. */
function resolveFit(fitMode: FitMode, closed: Rect, open: Rect): Dimension {
  if (fitMode !== 'auto') return fitMode;
  const isOpenTaller = open.height * closed.width >= closed.height * open.width;
  return isOpenTaller ? 'width' : 'height';
}

function opacitiesAt(mode: FadeMode, fadeProgress: number): { start: number; end: number } {
  switch (mode) {
    case 'in':
      return { start: 1, end: fadeProgress };
    case 'out':
      return { start: 1 - fadeProgress, end: 1 };
    case 'cross':
      return { start: 1 - fadeProgress, end: fadeProgress };
    case 'through':
      return {
        start: 1 - progressIn([0, FADE_THROUGH_POINT], fadeProgress),
        end: progressIn([FADE_THROUGH_POINT, 1], fadeProgress),
      };
  }
}

function stopsOf(thresholds: ContainerThresholds, fadeMode: FadeMode): number[] {
  const { fade, scale, scaleMask, shapeMask } = thresholds;
  const stops = new Set([0, 1, ...fade, ...scale, ...scaleMask, ...shapeMask]);
  if (fadeMode === 'through') stops.add(lerp(...fade, FADE_THROUGH_POINT));
  return [...stops].sort((a, b) => a - b);
}

/** Where the container's top centre is at each progress. Both contents hang from that point. */
function anchorPath(from: Point, to: Point, path?: Path): (progress: number) => Point {
  if (!path) return (progress) => lerpPoint(from, to, progress);
  const points = samplePath(path, from, to);
  const pointAt = (progress: number): Point => {
    const before = points.findLast(({ offset }) => offset < progress);
    const after = points.find(({ offset }) => offset >= progress);
    if (!before) return from;
    if (!after) return to;
    return lerpPoint(before, after, progressIn([before.offset, after.offset], progress));
  };
  return (progress) => {
    if (progress < 0) return lerpPoint(from, pointAt(TANGENT_SHARE), progress / TANGENT_SHARE);
    if (progress > 1) {
      return lerpPoint(to, pointAt(1 - TANGENT_SHARE), (1 - progress) / TANGENT_SHARE);
    }
    return pointAt(progress);
  };
}
