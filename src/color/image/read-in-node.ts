import type { Pixels, Recipe } from '../types.js';
import { readHeader } from './header.js';
import { checkSize, corrupt, empty, nameOf, notLoaded } from './image-errors.js';
import { readPixels } from './read-pixels.js';
import { planSampling, samplePixels } from './sampling.js';
import { badSource, copyPixels, isPixels, kindOf } from './sources.js';

/** The little of Node that is used here, so that the package needs no Node types. */
declare const Buffer: { from(bytes: Uint8Array): never };
declare const process: {
  getBuiltinModule(id: 'fs/promises'): { readFile(path: string | URL): Promise<Uint8Array> };
};

export async function readInNode(
  source: unknown,
  recipe: Recipe,
  signal?: AbortSignal,
): Promise<Pixels> {
  if (isPixels(source)) return readPixels(copyPixels(source), recipe);

  const place = typeof source === 'string' || source instanceof URL ? String(source) : '';
  const name = place ? nameOf(place) : 'The image';
  const bytes = place ? await load(place, name, signal) : await bytesOf(source);
  if (!bytes.length) throw empty(name);
  const header = readHeader(bytes);
  if (header) checkSize(name, header);

  const { Vibrant } = await import('node-vibrant/node');
  signal?.throwIfAborted();
  let pixels: Pixels;
  try {
    const image = await new Vibrant.DefaultOpts.ImageClass!().load(Buffer.from(bytes));
    pixels = image.getImageData();
  } catch (error) {
    throw corrupt(name, error);
  }
  checkSize(name, pixels);
  const { width, height } = pixels;
  return samplePixels(pixels, planSampling({ width, height }, recipe));
}

async function bytesOf(source: unknown): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (kindOf(source) === 'ArrayBuffer') return new Uint8Array(source as ArrayBuffer);
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  throw badSource(source, 'a path, a URL, a buffer, a Blob or { data, width, height }');
}

async function load(place: string, name: string, signal?: AbortSignal): Promise<Uint8Array> {
  try {
    if (!/^(https?|data|blob):/i.test(place)) {
      const path = /^file:/i.test(place) ? new URL(place) : place;
      return await process.getBuiltinModule('fs/promises').readFile(path);
    }
    const response = await fetch(place, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    throw notLoaded(name, (error as Error).message, error);
  }
}
