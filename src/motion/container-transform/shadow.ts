import type { Rect } from '../geometry/rect.js';
import type { Track } from '../types.js';
import type { ContainerFrame } from './container-geometry.js';
import { holeClip, insetClip, insetsOf, type Sampler, type Shape } from './container-keyframes.js';
import { sheet } from './layer.js';

export interface Shadow {
  color: string;
  x: number;
  y: number;
  blur: number;
  spread: number;
}

/** The outer shadows of a computed `box-shadow`. */
export function readShadows(boxShadow: string, scale: number): Shadow[] {
  const pattern = /(\w+\([^)]*\)) (\S+)px (\S+)px (\S+)px (\S+)px(?! inset)/g;
  return [...boxShadow.matchAll(pattern)].map(([, color = '', ...lengths]) => {
    const [x = 0, y = 0, blur = 0, spread = 0] = lengths.map((length) => +length * scale);
    return { color, x, y, blur, spread };
  });
}

/** A key light's shadow and an ambient one, close to Material's at its five levels. */
export const elevationShadows = (dp: number): Shadow[] =>
  dp
    ? [
        { color: 'rgb(0 0 0 / 0.3)', x: 0, y: 0.5 + dp / 4, blur: 1.8 + dp / 6, spread: 0 },
        {
          color: 'rgb(0 0 0 / 0.15)',
          x: 0,
          y: (dp * 2) / 3,
          blur: 2.5 + dp * 0.85,
          spread: dp / 2,
        },
      ]
    : [];

/** How far from its box a shadow can be seen. */
export const reachOf = ({ x, y, blur, spread }: Shadow): number =>
  Math.hypot(x, y) + blur * 1.5 + spread;

interface Container {
  bounds: Rect;
  sample: Sampler;
  shapeAt: (frame: ContainerFrame) => Shape;
  viewAt: (frame: ContainerFrame) => Rect;
}

/**
 * The start's shadows fading into the end's. A `box-shadow` could follow the container only on the
 * main thread, so each is a blurred, clipped fill, with a hole where the container is.
 */
export function shadowTracks(
  parent: Element,
  ends: Shadow[][],
  { bounds, sample, shapeAt, viewAt }: Container,
): Track[] {
  if (!ends.flat().length) return [];
  const around = parent.appendChild(sheet());
  const hole = (frame: ContainerFrame) => {
    const { left, top, width, height } = viewAt(frame);
    return [left, top, left + width, top + height, ...shapeAt(frame)].map((length, i) =>
      i < 8 ? length - (i % 2 ? bounds.top : bounds.left) : length,
    );
  };
  const tracks: Track[] = [{ element: around, keyframes: sample(hole, holeClip) }];

  ends.forEach((shadows, isEnd) => {
    if (!shadows.length) return;
    const group = around.appendChild(sheet());
    const strength = ({ progress }: ContainerFrame) => [isEnd ? progress : 1 - progress];
    tracks.push({ element: group, keyframes: sample(strength, ([opacity]) => ({ opacity })) });
    for (const { color, x, y, blur, spread } of shadows) {
      const fill = sheet({ background: color });
      group.append(sheet({ filter: `blur(${blur / 2}px)`, translate: `${x}px ${y}px` }, fill));
      const grown = (frame: ContainerFrame) =>
        insetsOf(shapeAt(frame), bounds).map((length, i) => length + (i < 4 ? -spread : spread));
      tracks.push({ element: fill, keyframes: sample(grown, insetClip) });
    }
  });
  return tracks;
}
