// Takes an image to its palette in a browser: from the cache, or by reading its pixels.
import { describeImage } from '../support/missing-image.js';
import { abortable, nextTask } from './async.js';
import { drawAndCloseBitmap, type ReadContext } from './image/draw.js';
import { emptyImageError, unreadableImageError } from './image/image-errors.js';
import type { ImageInput } from './image/image-input.js';
import { readBlob } from './image/read-blob.js';
import { readUrl } from './image/read-url.js';
import { readVideo } from './image/read-video.js';
import { sampleRawPixels } from './image/sampling.js';
import { blobId, cachedPalette, cacheKey, extractOnce } from './palette-cache.js';
import { createPalette, warmUpQuantizer } from './swatches/create-palette.js';
import type { ExtractionSettings, Palette, PaletteAlgorithm, Pixels } from './types.js';

/** The palette of the whole image at an absolute `url`, if that is in the cache. */
export function cachedPaletteForUrl(url: string, algorithm: PaletteAlgorithm): Palette | undefined {
  return cachedPalette(cacheKey(url, { algorithm }));
}

/** Finds the palette of an image. Rejects with a `SegueError`, or with the signal's reason. */
export function extract(
  input: ImageInput,
  settings: ExtractionSettings,
  signal?: AbortSignal,
): Promise<Palette> {
  const run = (runSignal?: AbortSignal) => extractUncached(input, settings, runSignal);
  if (input.kind === 'url') return extractOnce(cacheKey(input.url, settings), run, signal);
  if (input.kind === 'blob')
    return extractOnce(cacheKey(blobId(input.blob), settings), run, signal);
  // A video, a canvas and raw pixels can show something else each time.
  return abortable(run(signal), signal);
}

async function extractUncached(
  input: ImageInput,
  settings: ExtractionSettings,
  signal?: AbortSignal,
): Promise<Palette> {
  const [pixels] = await Promise.all([
    readPixels(input, { ...settings, signal, subject: describeInput(input) }),
    settings.algorithm === 'vibrant' ? warmUpQuantizer() : undefined,
  ]);
  await nextTask();
  signal?.throwIfAborted();
  return createPalette(pixels, settings.algorithm);
}

async function readPixels(input: ImageInput, context: ReadContext): Promise<Pixels> {
  switch (input.kind) {
    case 'url':
      return readUrl(input.url, context, input.element);
    case 'blob':
      return readBlob(input.blob, context);
    case 'pixels':
      return sampleRawPixels(input.pixels, context);
    case 'video':
      return readVideo(input.video, context);
    case 'canvas': {
      if (input.isEmpty) throw emptyImageError(context.subject);
      const bitmap = await input.snapshot.catch((error: unknown) => {
        throw unreadableImageError(context.subject, error);
      });
      return drawAndCloseBitmap(bitmap, context);
    }
  }
}

/** The subject of error messages about `input`. */
function describeInput(input: ImageInput): string {
  if (input.kind === 'url') return describeImage(input.url);
  if (input.kind === 'video') return 'The video';
  const fileName = input.kind === 'blob' ? (input.blob as Partial<File>).name : undefined;
  return fileName ? describeImage(fileName) : 'The image';
}
