import type { Rect } from '../geometry/rect.js';
import type { Track } from '../types.js';
import type { ContainerState } from './container-geometry.js';
import type { ContainerSampler } from './container-keyframes.js';
import { addFill } from './layer.js';

const COLORS = { path: '#f0f', start: '#0c0', end: '#00f', mask: '#f00' };
const LINE_WIDTH_PX = 2;

/** Dots the path in magenta, and outlines the start in green, the end in blue and the mask in red. */
export function debugTracks(layer: Element, bounds: Rect, sampler: ContainerSampler): Track[] {
  const line = (color: string) => `${LINE_WIDTH_PX}px solid ${color}`;

  for (const { mask } of sampler.states) {
    const left = mask.left + mask.width / 2 - bounds.left - LINE_WIDTH_PX;
    const top = mask.top - bounds.top - LINE_WIDTH_PX;
    const inset = `${top}px auto auto ${left}px`;
    addFill(layer, { inset, border: line(COLORS.path), borderRadius: '50%' });
  }

  const outline = (color: string, boxAt: (state: ContainerState) => Rect): Track => ({
    element: addFill(layer, { outline: line(color), outlineOffset: `-${LINE_WIDTH_PX}px` }),
    keyframes: sampler.keyframes(
      (state) => {
        const { left, top, width, height } = boxAt(state);
        return [left - bounds.left, top - bounds.top, width, height];
      },
      (lengths) => {
        const [left, top, width, height] = lengths.map((length) => `${length}px`);
        return { left, top, width, height };
      },
    ),
  });
  return [
    outline(COLORS.start, ({ start }) => start.box),
    outline(COLORS.end, ({ end }) => end.box),
    outline(COLORS.mask, ({ mask }) => mask),
  ];
}
