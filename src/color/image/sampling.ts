// Decides which pixels of an image an algorithm gets to see.
import { SegueError } from '../../support/segue-error.js';
import type { ExtractionSettings, PaletteRegion, Pixels, Size } from '../types.js';
import { assertUsableSize } from './image-errors.js';
import { BYTES_PER_PIXEL } from './sources.js';

/** About the most pixels that each algorithm reads. The number for `android` is Android's own. */
export const MAX_SAMPLE_PIXELS = { vibrant: 160 * 160, android: 112 * 112 };

/** To sample an image, scale all of it to `scaled`, and then read the part `crop` of that. */
export interface SamplingPlan {
  scaled: Size;
  crop: PaletteRegion;
}

/** Throws a `bad-region` error if the region lies outside an image of this `size`. */
export function planSampling(
  size: Size,
  { algorithm, region }: ExtractionSettings,
  maxPixels = MAX_SAMPLE_PIXELS[algorithm],
): SamplingPlan {
  const clipped = region && clipRegion(region, size);
  // Android chooses its scale for the whole image, even when it reads only a region.
  const toFit = clipped && algorithm !== 'android' ? clipped : size;
  const scale = Math.min(1, Math.sqrt(maxPixels / (toFit.width * toFit.height)));
  const scaled = { width: Math.ceil(size.width * scale), height: Math.ceil(size.height * scale) };
  if (!clipped) return { scaled, crop: { x: 0, y: 0, ...scaled } };

  // Android scales the region by the ratio of the widths after rounding.
  const regionScale = algorithm === 'android' ? scaled.width / size.width : scale;
  return { scaled, crop: scaleRegion(clipped, regionScale, scaled) };
}

/** Follows a plan by taking the nearest pixel, since blending would make colours that are not there. */
export function samplePixels(source: Pixels, { scaled, crop }: SamplingPlan): Pixels {
  const { width, height } = crop;
  if (width === source.width && height === source.height) return source;

  const data = new Uint8ClampedArray(width * height * BYTES_PER_PIXEL);
  for (let y = 0; y < height; y++) {
    const sourceY = sourceIndex(crop.y + y, scaled.height, source.height);
    for (let x = 0; x < width; x++) {
      const sourceX = sourceIndex(crop.x + x, scaled.width, source.width);
      const from = (sourceY * source.width + sourceX) * BYTES_PER_PIXEL;
      const to = (y * width + x) * BYTES_PER_PIXEL;
      for (let channel = 0; channel < BYTES_PER_PIXEL; channel++) {
        data[to + channel] = source.data[from + channel] ?? 0;
      }
    }
  }
  return { data, width, height };
}

/**
 * Samples pixels that the caller has decoded. `vibrant` reads every one of them, as node-vibrant
 * would, while `android` always shrinks an image.
 */
export function sampleRawPixels(pixels: Pixels, settings: ExtractionSettings): Pixels {
  assertUsableSize('The image', pixels);
  const maxPixels = settings.algorithm === 'vibrant' ? Infinity : MAX_SAMPLE_PIXELS.android;
  return samplePixels(pixels, planSampling(pixels, settings, maxPixels));
}

/** The row or column of an image that lies under the middle of that `index` in a scaled copy. */
export function sourceIndex(index: number, scaledLength: number, sourceLength: number): number {
  return Math.floor(((index + 0.5) * sourceLength) / scaledLength);
}

function clipRegion(region: PaletteRegion, size: Size): PaletteRegion {
  const x = Math.max(0, region.x);
  const y = Math.max(0, region.y);
  const width = Math.min(size.width, region.x + region.width) - x;
  const height = Math.min(size.height, region.y + region.height) - y;
  if (width > 0 && height > 0) return { x, y, width, height };
  throw new SegueError(
    'bad-region',
    `The region ${JSON.stringify(region)} lies outside the image. Keep it within ${size.width} × ${size.height} pixels.`,
  );
}

/** Scales a region and rounds it outwards to whole pixels, of which at least one is in `bounds`. */
function scaleRegion(region: PaletteRegion, scale: number, bounds: Size): PaletteRegion {
  const x = Math.min(bounds.width - 1, Math.floor(region.x * scale));
  const y = Math.min(bounds.height - 1, Math.floor(region.y * scale));
  const right = Math.min(bounds.width, Math.ceil((region.x + region.width) * scale));
  const bottom = Math.min(bounds.height, Math.ceil((region.y + region.height) * scale));
  return { x, y, width: right - x, height: bottom - y };
}
