import type { Rect } from '../geometry/rect.js';
import type { Track } from '../types.js';
import { edgesOf, holeClip, insetClip, insetsOf, type RoundedRect } from './clip-paths.js';
import type { ContainerState } from './container-geometry.js';
import type { ContainerSampler } from './container-keyframes.js';
import { addFill } from './layer.js';

/** One `box-shadow`, in the viewport's pixels. */
export interface Shadow {
  color: string;
  x: number;
  y: number;
  blur: number;
  spread: number;
}

/** The moving container that casts the shadows. */
interface ShadowCaster {
  /** The part of the viewport that its layers cover. */
  bounds: Rect;
  sampler: ContainerSampler;
  shapeAt(state: ContainerState): RoundedRect;
  viewAt(state: ContainerState): Rect;
}

/** A computed shadow is a colour function and four lengths, and then perhaps `inset`. */
const OUTER_SHADOW = /(\w+\([^)]*\)) (\S+)px (\S+)px (\S+)px (\S+)px(?! inset)/g;

/** A blur fades to nothing at three standard deviations, each of which is half its radius. */
const BLUR_REACH = 1.5;

/** The outer shadows of a computed `box-shadow`, on an element that is drawn at `scale`. */
export function parseShadows(boxShadow: string, scale: number): Shadow[] {
  return [...boxShadow.matchAll(OUTER_SHADOW)].map(([, color = '', ...lengths]) => {
    const [x = 0, y = 0, blur = 0, spread = 0] = lengths.map((length) => Number(length) * scale);
    return { color, x, y, blur, spread };
  });
}

/** The shadows of an elevation. The formulas come close to Material's at each of its five levels. */
export function elevationShadows(dp: number): Shadow[] {
  if (!dp) return [];
  const keyLight = { y: 0.5 + dp / 4, blur: 1.8 + dp / 6, spread: 0 };
  const ambientLight = { y: (dp * 2) / 3, blur: 2.5 + dp * 0.85, spread: dp / 2 };
  return [
    { color: 'rgb(0 0 0 / 0.3)', x: 0, ...keyLight },
    { color: 'rgb(0 0 0 / 0.15)', x: 0, ...ambientLight },
  ];
}

/** How far from its box a shadow can be seen. */
export const shadowReach = ({ x, y, blur, spread }: Shadow): number =>
  Math.hypot(x, y) + blur * BLUR_REACH + spread;

/**
 * Fades the start's shadows into the end's. A `box-shadow` could follow the container only on the
 * main thread, so each shadow is a clipped fill inside a blur, with a hole where the container is.
 */
export function shadowTracks(
  layer: Element,
  shadows: Record<'start' | 'end', Shadow[]>,
  caster: ShadowCaster,
): Track[] {
  if (!shadows.start.length && !shadows.end.length) return [];
  const { sampler } = caster;
  const surround = addFill(layer);
  const hole = sampler.keyframes((state) => holeAt(state, caster), holeClip);
  const tracks: Track[] = [{ element: surround, keyframes: hole }];

  for (const side of ['start', 'end'] as const) {
    if (!shadows[side].length) continue;
    const group = addFill(surround);
    const fade = sampler.opacityKeyframes(({ progress }) =>
      side === 'end' ? progress : 1 - progress,
    );
    tracks.push({ element: group, keyframes: fade });
    for (const shadow of shadows[side]) tracks.push(shadowTrack(group, shadow, caster));
  }
  return tracks;
}

/** The numbers for `holeClip`: what is in view, less the container, in the layer's coordinates. */
function holeAt(state: ContainerState, caster: ShadowCaster): number[] {
  const { left: x, top: y } = caster.bounds;
  const toLayer = ([left = 0, top = 0, right = 0, bottom = 0, ...radii]: number[]) => {
    return [left - x, top - y, right - x, bottom - y, ...radii];
  };
  return [...toLayer(edgesOf(caster.viewAt(state))), ...toLayer(caster.shapeAt(state))];
}

function shadowTrack(group: Element, shadow: Shadow, caster: ShadowCaster): Track {
  const { color, x, y, blur, spread } = shadow;
  // `blur()` takes the standard deviation, which is half the radius that `box-shadow` takes.
  const blurred = addFill(group, { filter: `blur(${blur / 2}px)`, translate: `${x}px ${y}px` });
  const spreadInsetsAt = (state: ContainerState) => {
    const numbers = insetsOf(caster.shapeAt(state), caster.bounds);
    const insets = numbers.slice(0, 4).map((inset) => inset - spread);
    const radii = numbers.slice(4).map((radius) => radius + spread);
    return [...insets, ...radii];
  };
  return {
    element: addFill(blurred, { background: color }),
    keyframes: caster.sampler.keyframes(spreadInsetsAt, insetClip),
  };
}
