import { between } from '../dom/measure.js';
import { extra } from '../dom/proxy.js';
import { lerp, mixRects } from '../geometry/mix.js';
import { intersect, unite, type Rect } from '../geometry/rect.js';
import { timingOf } from '../run/timing.js';
import { holding } from '../run/tracks.js';
import type { Fixture, Timing, Track } from '../types.js';
import { containerGeometry, ramp, type ContainerFrame } from './container-geometry.js';
import { insetClip, insetsOf, sampleContainer, shapeOf, type Span } from './container-keyframes.js';
import { debugTracks } from './debug.js';
import { unframed, type Face } from './face.js';
import { layerOver, sheet } from './layer.js';
import { cornersOf, type ContainerTransformOptions } from './options.js';
import { elevationShadows, reachOf, readShadows, shadowTracks } from './shadow.js';

/** Where a container transform is drawn. At most one of its faces may be without a copy. */
export interface Place {
  /** Takes the layers, which have to share a stacking context with a face that moves itself. */
  parent: Element;
  position: 'absolute' | 'fixed';
  /** The first of three levels: what is under the face that moves itself, it, and what is over. */
  zIndex: number;
  /** Nothing is drawn outside this. */
  limit: Rect;
  /** What the scrim covers. */
  scrim?: Rect;
  /** Default: all of it, forwards. */
  span?: Span;
}

export interface Flight {
  tracks: Track[];
  timing: Timing;
  fixture: Fixture;
  /** The progress that is on screen. */
  progress(): number;
}

/** The progress in which a face comes out from under the edge of its scroller. */
const EMERGES = 0.25;

const grown = ({ left, top, width, height }: Rect, by: number): Rect => ({
  left: left - by,
  top: top - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

/** Where all of a face's element is, when the face is at `box`. */
const wholeAt = ({ box: rest, whole }: Face, box: Rect, scale: number): Rect => ({
  left: box.left + (whole.left - rest.left) * scale,
  top: box.top + (whole.top - rest.top) * scale,
  width: whole.width * scale,
  height: whole.height * scale,
});

/** Draws a container transform from one face to another, in properties that the compositor animates. */
export function containerTracks(
  start: Face,
  end: Face,
  options: ContainerTransformOptions,
  { parent, position, zIndex, limit, scrim, span = [0, 1] }: Place,
): Flight {
  const faces = { start, end };
  const corners = (side: 'start' | 'end', face = faces[side]) =>
    cornersOf(options[`${side}Shape`] ?? face.radius, face.box, face.scale);
  const geometry = containerGeometry({
    ...options,
    start: start.box,
    end: end.box,
    startCorners: corners('start'),
    endCorners: corners('end'),
  });
  const { frames, sample } = sampleContainer(geometry, span);
  const shadows = (['start', 'end'] as const).map((side) => {
    const dp = options[`${side}Elevation`];
    return dp == null ? readShadows(faces[side].shadow, faces[side].scale) : elevationShadows(dp);
  });

  const swept = frames.map(({ mask }) => mask).reduce(unite);
  // There is room for a spring to overshoot.
  const margin = Math.max(0, ...shadows.flat().map(reachOf)) + (swept.width + swept.height) / 16;
  const area = unite(grown(swept, margin), scrim ?? swept);
  const bounds = onWholePixels(intersect(area, limit));
  const viewAt = ({ progress }: ContainerFrame) =>
    intersect(
      mixRects(start.view, unite(area, start.view), ramp(progress, [0, EMERGES])),
      mixRects(end.view, unite(area, end.view), ramp(1 - progress, [0, EMERGES])),
    );
  const shapeAt = (frame: ContainerFrame) => shapeOf(frame.mask, frame.corners, viewAt(frame));

  const [under, placeUnder] = layerOver(bounds, position, zIndex);
  const [over, placeOver] = layerOver(bounds, position, zIndex + 2);
  const moving: Track[] = [];
  const held: Track[] = [placeUnder, placeOver];
  const move = (element: Element, keyframes: Keyframe[]) => moving.push({ element, keyframes });
  const fade = (element: Element, opacityAt: (frame: ContainerFrame) => number) =>
    move(
      element,
      sample(
        (frame) => [opacityAt(frame)],
        ([opacity]) => ({ opacity }),
      ),
    );
  const mask = sample((frame) => insetsOf(shapeAt(frame), bounds), insetClip);
  const masked = (layer: Element, background = '') => {
    const element = layer.appendChild(sheet({ background }));
    move(element, mask);
    return element;
  };

  const dim = under.appendChild(sheet({ background: scrim ? options.scrimColor : '' }));
  if (scrim) Object.assign(dim.style, insetClip(insetsOf(shapeOf(scrim, [0, 0, 0, 0]), bounds)));
  fade(dim, (frame) => frame.scrim);
  moving.push(...shadowTracks(under, shadows, { bounds, sample, shapeAt, viewAt }));
  if (options.containerColor) masked(under, options.containerColor);

  const [bottom, top] = geometry.endOnTop
    ? (['start', 'end'] as const)
    : (['end', 'start'] as const);
  // What is wholly covered would still show as a fringe around the container. On the side that they
  // share, a box and the mask differ only by rounding.
  const isHiddenBy = ({ [top]: { box, opacity }, mask }: ContainerFrame) =>
    faces[top].color &&
    opacity === 1 &&
    box.width + 0.1 > mask.width &&
    box.height + 0.1 > mask.height;

  let layer = under;
  for (const side of [bottom, top]) {
    const face = faces[side];
    const { element, copy } = face;
    const color = options[`${side}ContainerColor`];
    const opacityAt = (frame: ContainerFrame) =>
      side !== top && isHiddenBy(frame) ? 0 : frame[side].opacity;
    const placeAt = (frame: ContainerFrame) => wholeAt(face, frame[side].box, frame[side].scale);
    const shift = ([x, y, scale]: number[]) => `translate(${x}px,${y}px) scale(${scale})`;

    if (copy) {
      const group = masked(layer, color ?? face.color);
      group.append(copy);
      copy.style.transformOrigin = '0 0';
      fade(group, opacityAt);
      const pose = (frame: ContainerFrame) => {
        const { left, top } = placeAt(frame);
        return [left - bounds.left, top - bounds.top, frame[side].scale * face.scale];
      };
      move(
        copy,
        sample(pose, (numbers) => ({ transform: shift(numbers) })),
      );
      continue;
    }

    if (color) fade(masked(layer, color), opacityAt);
    fade(element, opacityAt);
    const pose = (frame: ContainerFrame) => {
      const { scale } = frame[side];
      const { x, y } = face.space(between(face.whole, placeAt(frame)));
      return [x - (scale - 1) * face.arm.x, y - (scale - 1) * face.arm.y, scale];
    };
    const clip = (frame: ContainerFrame) =>
      insetsOf(shapeAt(frame), placeAt(frame), frame[side].scale * face.scale);
    move(
      element,
      sample(pose, (numbers) => ({ transform: `${shift(numbers)} ${face.transform}` })),
    );
    move(element, sample(clip, insetClip));
    held.push(holding(element, { zIndex: zIndex + 1 }), holding(element, unframed(element)));
    if (getComputedStyle(element).position === 'static') {
      held.push(holding(element, { position: 'relative' }));
    }
    layer = over;
  }
  if (options.debug) moving.push(...debugTracks(over, bounds, frames, sample));

  // An element with a shadow root draws only the children that it has a slot for.
  const home = (parent.shadowRoot ?? parent) as Element;
  const mounts = [under, over].map((element) => extra(home, element));
  const fixture: Fixture = (drop) => {
    const removers = mounts.map((mount) => mount(drop));
    return () => removers.forEach((remove) => remove());
  };
  const timing = timingOf(parent, options, geometry.entering ? 'long2' : 'medium4', 'emphasized');
  return {
    timing,
    fixture,
    tracks: [
      ...moving.map((track) => ({ ...track, ...timing, fixture, waits: options.holdAtEnd })),
      ...held.map((track) => ({ ...track, fixture })),
    ],
    progress: () =>
      lerp(...span, dim.getAnimations()[0]?.effect?.getComputedTiming().progress ?? 1),
  };
}

/** A layer that lay between pixels would blur all that is in it. */
function onWholePixels({ left, top, width, height }: Rect): Rect {
  const [x, y] = [Math.round(left), Math.round(top)];
  const size = (length: number) => Math.max(0, Math.round(length));
  return { left: x, top: y, width: size(left + width - x), height: size(top + height - y) };
}
