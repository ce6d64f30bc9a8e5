import { checkSize, corrupt, crossOrigin } from '../image-errors.js';
import type { Pixels, Recipe, Size } from '../types.js';
import { planSampling } from './sampling.js';

/** One reading of one image. */
export interface Job extends Recipe {
  /** What messages call the image. */
  name: string;
  signal?: AbortSignal;
}

/** Samples an image through a canvas of the sample's size, so the cost does not grow with its own. */
export function draw(image: CanvasImageSource, { width, height }: Size, job: Job): Pixels {
  checkSize(job.name, { width, height });
  const { scaled, window } = planSampling({ width, height }, job);
  const canvas =
    typeof OffscreenCanvas === 'function'
      ? new OffscreenCanvas(window.width, window.height)
      : Object.assign(document.createElement('canvas'), {
          width: window.width,
          height: window.height,
        });
  const context = (canvas as OffscreenCanvas).getContext('2d', { willReadFrequently: true })!;
  context.imageSmoothingEnabled = false;
  try {
    context.drawImage(image, -window.x, -window.y, scaled.width, scaled.height);
    return context.getImageData(0, 0, window.width, window.height);
  } catch (error) {
    throw ((error as Error).name === 'SecurityError' ? crossOrigin : corrupt)(job.name, error);
  }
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
