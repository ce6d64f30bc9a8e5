import type { Rect } from '../geometry/rect.js';
import type { Track } from '../types.js';
import type { ContainerFrame } from './container-geometry.js';
import type { Sampler } from './container-keyframes.js';
import { sheet } from './layer.js';

/** Dots the path in magenta, and outlines the start in green, the end in blue and the mask in red. */
export function debugTracks(
  parent: Element,
  bounds: Rect,
  frames: ContainerFrame[],
  sample: Sampler,
): Track[] {
  for (const { mask } of frames) {
    const [x, y] = [mask.left + mask.width / 2 - bounds.left, mask.top - bounds.top];
    const inset = `${y - 2}px auto auto ${x - 2}px`;
    parent.append(sheet({ inset, border: '2px solid #f0f', borderRadius: '50%' }));
  }
  const outline = (color: string, boxOf: (frame: ContainerFrame) => Rect): Track => ({
    element: parent.appendChild(sheet({ outline: `2px solid ${color}`, outlineOffset: '-2px' })),
    keyframes: sample(
      (frame) => {
        const { left, top, width, height } = boxOf(frame);
        return [left - bounds.left, top - bounds.top, width, height];
      },
      (lengths) => {
        const [left, top, width, height] = lengths.map((length) => `${length}px`);
        return { left, top, width, height };
      },
    ),
  });
  return [
    outline('#0c0', ({ start }) => start.box),
    outline('#00f', ({ end }) => end.box),
    outline('#f00', ({ mask }) => mask),
  ];
}
