import { abortable } from './async.js';
import { toImageInput } from './image/image-input.js';
import { paletteEngine } from './lazy.js';
import { readOptions } from './read-options.js';
import type { Palette, PaletteOptions, PaletteSource } from './types.js';

/**
 * Finds the prominent colours of an image.
 *
 * The palettes of URLs, `<img>` elements and Blobs are cached, and simultaneous calls for one image
 * share the work. A canvas and raw pixels are read as they are at the time of the call.
 *
 * @param source A URL, an `<img>`, a `<video>`, a canvas, an `ImageBitmap`, a `Blob` or `ImageData`.
 * @returns A frozen palette. The promise rejects with a `SegueError` if an argument is wrong or the
 * image cannot be read, and with the signal's reason if `options.signal` aborts.
 * @example
 * const { vibrant } = await extractPalette('lisbon.jpg');
 * if (vibrant) {
 *   header.style.background = vibrant.hex;
 *   header.style.color = vibrant.titleText;
 * }
 */
export async function extractPalette(
  source: PaletteSource,
  options: PaletteOptions = {},
): Promise<Palette> {
  const settings = readOptions(options);
  const { signal } = options;
  signal?.throwIfAborted();

  const input = await toImageInput(source, signal);
  const engine = await abortable(paletteEngine.load(), signal);
  return engine.extract(input, settings, signal);
}
