// `segue-elements/color` in Node, where images are files and there is no browser to decode them.
import { abortable } from './async.js';
import { readInNode } from './image/read-in-node.js';
import { swatchAlgorithms } from './lazy.node.js';
import { readOptions } from './read-options.js';
import type { Palette, PaletteOptions, PaletteSource } from './types.js';

export * from './index.js';

/**
 * Finds the prominent colours of a JPEG, PNG, GIF, BMP or TIFF image. Nothing is cached in Node.
 *
 * @param source A path, a URL, a buffer, a `Blob`, or raw pixels as `{ data, width, height }`.
 * @returns A frozen palette. The promise rejects with a `SegueError` if an argument is wrong or the
 * image cannot be read, and with the signal's reason if `options.signal` aborts.
 * @example
 * const { dominant } = await extractPalette('photos/lisbon.jpg');
 * const style = `--segue-accent: ${dominant?.hex ?? 'slategray'}`;
 */
export async function extractPalette(
  source: PaletteSource | Uint8Array | ArrayBuffer,
  options: PaletteOptions = {},
): Promise<Palette> {
  const settings = readOptions(options);
  const { signal } = options;
  signal?.throwIfAborted();

  const [pixels, { createPalette }] = await Promise.all([
    abortable(readInNode(source, settings, signal), signal),
    swatchAlgorithms.load(),
  ]);
  return createPalette(pixels, settings.algorithm);
}
