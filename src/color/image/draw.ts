import type { Pixels, Recipe, Size } from '../types.js';
import { checkSize, corrupt, crossOrigin } from './image-errors.js';
import { nearest, planSampling, samplePixels, type Sampling } from './sampling.js';

/** One reading of one image. */
export interface Job extends Recipe {
  /** What messages call the image. */
  name: string;
  signal?: AbortSignal;
}

/** Samples an image through a canvas of the sample's size, so the cost does not grow with its own. */
export function draw(image: CanvasImageSource, { width, height }: Size, job: Job): Pixels {
  checkSize(job.name, { width, height });
  const sampling = planSampling({ width, height }, job);
  const isShrunk = sampling.scaled.width < width || sampling.scaled.height < height;
  try {
    return job.algorithm === 'android' && isShrunk
      ? drawNearest(image, { width, height }, sampling)
      : drawScaled(image, sampling);
  } catch (error) {
    throw ((error as Error).name === 'SecurityError' ? crossOrigin : corrupt)(job.name, error);
  }
}

function createContext({ width, height }: Size) {
  const canvas =
    typeof OffscreenCanvas === 'function'
      ? new OffscreenCanvas(width, height)
      : Object.assign(document.createElement('canvas'), { width, height });
  return (canvas as OffscreenCanvas).getContext('2d', { willReadFrequently: true })!;
}

function drawScaled(image: CanvasImageSource, { scaled, window }: Sampling): Pixels {
  const context = createContext(window);
  context.imageSmoothingEnabled = false;
  context.drawImage(image, -window.x, -window.y, scaled.width, scaled.height);
  return context.getImageData(0, 0, window.width, window.height);
}

/** Firefox blends whenever it shrinks. This copies the wanted rows whole, and picks from them. */
function drawNearest(image: CanvasImageSource, size: Size, { scaled, window }: Sampling): Pixels {
  const [width, height] = [size.width, window.height];
  const context = createContext({ width, height });
  for (let y = 0; y < height; y++) {
    const row = nearest(window.y + y, scaled.height, size.height);
    context.drawImage(image, 0, row, width, 1, 0, y, width, 1);
  }
  return samplePixels(context.getImageData(0, 0, width, height), {
    scaled: { width: scaled.width, height },
    window: { ...window, y: 0 },
  });
}

export const drawImage = (image: HTMLImageElement, job: Job): Pixels =>
  draw(image, { width: image.naturalWidth, height: image.naturalHeight }, job);

/** Draws a bitmap that was made for this job, and frees it. */
export function drawBitmap(bitmap: ImageBitmap, job: Job): Pixels {
  try {
    return draw(bitmap, bitmap, job);
  } finally {
    bitmap.close();
  }
}
