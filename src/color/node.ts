// `segue-elements/color` under Node, where images are files and no browser decodes them.
import { abortable } from './async.js';
import { readInNode } from './image/read-in-node.js';
import { readOptions } from './read-options.js';
import type { Palette, PaletteOptions, PaletteSource } from './types.js';

export * from './index.js';

/**
 * Finds the prominent colours of an image: a path, a URL, a buffer, a Blob or raw pixels. It reads
 * JPEG, PNG, GIF, BMP and TIFF, and rejects with a `SegueError` when the image cannot be read.
 */
export async function extractPalette(
  source: PaletteSource | Uint8Array | ArrayBuffer,
  options: PaletteOptions = {},
): Promise<Palette> {
  const recipe = readOptions(options);
  const { signal } = options;
  signal?.throwIfAborted();
  const [pixels, { paletteOf }] = await Promise.all([
    abortable(readInNode(source, recipe, signal), signal),
    import('./swatches/create-palette.js'),
  ]);
  return paletteOf(pixels, recipe.algorithm);
}
