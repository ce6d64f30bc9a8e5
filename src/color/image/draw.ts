// Reads pixels through a canvas that has the size of the sample, not of the image, so that a large
// image costs little more than a small one.
import type { ExtractionSettings, Pixels, Size } from '../types.js';
import { assertUsableSize, unreadableImageError } from './image-errors.js';
import { planSampling, samplePixels, sourceIndex, type SamplingPlan } from './sampling.js';

/** What every step of reading one image needs to know. */
export interface ReadContext extends ExtractionSettings {
  /** What error messages call the image, such as `The image "lisbon.jpg"`. */
  subject: string;
  signal?: AbortSignal;
}

/** Samples anything that a canvas can draw. `size` is its size in pixels. */
export function drawSample(image: CanvasImageSource, size: Size, context: ReadContext): Pixels {
  assertUsableSize(context.subject, size);
  const plan = planSampling(size, context);
  const isShrunk = plan.scaled.width < size.width || plan.scaled.height < size.height;
  try {
    return context.algorithm === 'android' && isShrunk
      ? drawWithoutBlending(image, size, plan)
      : drawScaled(image, plan);
  } catch (error) {
    throw unreadableImageError(context.subject, error);
  }
}

export function drawImageElement(image: HTMLImageElement, context: ReadContext): Pixels {
  return drawSample(image, { width: image.naturalWidth, height: image.naturalHeight }, context);
}

/** Samples a bitmap that nothing else uses, and frees its memory. */
export function drawAndCloseBitmap(bitmap: ImageBitmap, context: ReadContext): Pixels {
  try {
    return drawSample(bitmap, bitmap, context);
  } finally {
    bitmap.close();
  }
}

/** Whether anything was drawn, which is so unless every pixel is wholly transparent. */
export function hasVisiblePixels({ data }: Pixels): boolean {
  return data.some((byte) => byte !== 0);
}

function drawScaled(image: CanvasImageSource, { scaled, crop }: SamplingPlan): Pixels {
  const canvas = createCanvasContext(crop);
  canvas.imageSmoothingEnabled = false;
  canvas.drawImage(image, -crop.x, -crop.y, scaled.width, scaled.height);
  return canvas.getImageData(0, 0, crop.width, crop.height);
}

/**
 * Android's algorithm takes the nearest pixel, but Firefox blends pixels whenever it shrinks an
 * image, even with smoothing off. So this copies the wanted rows unscaled, and picks from them.
 */
function drawWithoutBlending(image: CanvasImageSource, size: Size, plan: SamplingPlan): Pixels {
  const { scaled, crop } = plan;
  const rows = { width: size.width, height: crop.height };
  const canvas = createCanvasContext(rows);
  for (let y = 0; y < rows.height; y++) {
    const sourceY = sourceIndex(crop.y + y, scaled.height, size.height);
    canvas.drawImage(image, 0, sourceY, rows.width, 1, 0, y, rows.width, 1);
  }
  return samplePixels(canvas.getImageData(0, 0, rows.width, rows.height), {
    scaled: { width: scaled.width, height: rows.height },
    crop: { ...crop, y: 0 },
  });
}

function createCanvasContext({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  const canvas =
    typeof OffscreenCanvas === 'function'
      ? new OffscreenCanvas(width, height)
      : Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
}
