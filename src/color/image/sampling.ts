import { SegueError } from '../../support/segue-error.js';
import type { PaletteRegion, Pixels, Recipe, Size } from '../types.js';

/** The most pixels that each algorithm reads. Android's number is its own. */
export const SAMPLE_AREA = { vibrant: 160 * 160, android: 112 * 112 };

/** Scale the whole image to `scaled`, then read `window` of that. */
export interface Sampling {
  scaled: Size;
  window: PaletteRegion;
}

/** Android scales for the whole image even when it reads a region. */
export function planSampling(size: Size, recipe: Recipe, area?: number): Sampling {
  const part = clip(recipe.region ?? { x: 0, y: 0, ...size }, size);
  const basis = recipe.algorithm === 'android' ? size : part;
  area ??= SAMPLE_AREA[recipe.algorithm];
  const scale = Math.min(1, Math.sqrt(area / (basis.width * basis.height)));
  const scaled = { width: Math.ceil(size.width * scale), height: Math.ceil(size.height * scale) };
  if (!recipe.region) return { scaled, window: { x: 0, y: 0, ...scaled } };

  const ratio = recipe.algorithm === 'android' ? scaled.width / size.width : scale;
  const span = (start: number, length: number, limit: number) => {
    const first = Math.min(limit - 1, Math.floor(start * ratio));
    return [first, Math.min(limit, Math.ceil((start + length) * ratio)) - first] as const;
  };
  const [x, width] = span(part.x, part.width, scaled.width);
  const [y, height] = span(part.y, part.height, scaled.height);
  return { scaled, window: { x, y, width, height } };
}

function clip(region: PaletteRegion, size: Size): PaletteRegion {
  const [x, y] = [Math.max(0, region.x), Math.max(0, region.y)];
  const width = Math.min(size.width, region.x + region.width) - x;
  const height = Math.min(size.height, region.y + region.height) - y;
  if (width > 0 && height > 0) return { x, y, width, height };
  throw new SegueError(
    'bad-region',
    `The region ${JSON.stringify(region)} lies outside the image. Keep it within ${size.width} × ${size.height} pixels.`,
  );
}

/** The pixel of a side of length `whole` under the middle of pixel `index` of its scaled copy. */
export const nearest = (index: number, scaled: number, whole: number): number =>
  Math.floor(((index + 0.5) * whole) / scaled);

/** Takes the nearest pixel, so that no colour is blended into being. */
export function samplePixels(source: Pixels, { scaled, window }: Sampling): Pixels {
  const { width, height } = window;
  if (width === source.width && height === source.height) return source;
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    const row = nearest(window.y + y, scaled.height, source.height);
    for (let x = 0; x < width; x++) {
      const column = nearest(window.x + x, scaled.width, source.width);
      const from = (row * source.width + column) * 4;
      for (let channel = 0; channel < 4; channel++) data[to++] = source.data[from + channel]!;
    }
  }
  return { data, width, height };
}
