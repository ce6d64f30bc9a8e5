// Everything that reads pixels in a browser. It loads when the first palette is asked for.
import { drawBitmap, type Job } from './image/draw.js';
import { corrupt, crossOrigin, empty, nameOf } from './image/image-errors.js';
import { readBlob } from './image/read-blob.js';
import { readPixels } from './image/read-pixels.js';
import { readUrl } from './image/read-url.js';
import { readVideo } from './image/read-video.js';
import { nextTask } from './next-task.js';
import { paletteOf, warmUp } from './swatches/create-palette.js';
import type { Palette, Pixels, Recipe } from './types.js';

/** A source, sorted by how it is read. */
export type Input =
  | { url: string; element?: HTMLImageElement }
  | { blob: Blob }
  | { pixels: Pixels }
  | { video: HTMLVideoElement }
  | { snapshot: Promise<ImageBitmap>; isEmpty: boolean };

export async function extract(
  input: Input,
  recipe: Recipe,
  signal?: AbortSignal,
): Promise<Palette> {
  const [pixels] = await Promise.all([
    read(input, { ...recipe, signal, name: 'The image' }),
    recipe.algorithm === 'vibrant' && warmUp(),
  ]);
  await nextTask();
  signal?.throwIfAborted();
  return paletteOf(pixels, recipe.algorithm);
}

async function read(input: Input, job: Job): Promise<Pixels> {
  if ('url' in input) return readUrl(input.url, { ...job, name: nameOf(input.url) }, input.element);
  if ('pixels' in input) return readPixels(input.pixels, job);
  if ('video' in input) return readVideo(input.video, { ...job, name: 'The video' });
  if ('blob' in input) {
    const { name } = input.blob as Partial<File>;
    return readBlob(input.blob, name ? { ...job, name: nameOf(name) } : job);
  }
  if (input.isEmpty) throw empty(job.name);
  const bitmap = await input.snapshot.catch((error: Error) => {
    throw (error.name === 'SecurityError' ? crossOrigin : corrupt)(job.name, error);
  });
  return drawBitmap(bitmap, job);
}
