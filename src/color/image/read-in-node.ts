import { describeImage, missingImageError } from '../../support/missing-image.js';
import { imageDecoders } from '../lazy.node.js';
import type { ExtractionSettings, Pixels } from '../types.js';
import { readHeader } from './header.js';
import { assertUsableSize, corruptImageError, emptyImageError } from './image-errors.js';
import { planSampling, samplePixels, sampleRawPixels } from './sampling.js';
import { badSourceError, classNameOf, copyPixels, isPixels } from './sources.js';

// The little of Node that is used here is declared, so that the package needs no types for Node.
declare const Buffer: { from(bytes: Uint8Array): never };
declare const process: {
  getBuiltinModule(id: 'fs/promises'): { readFile(path: string | URL): Promise<Uint8Array> };
};

/** Samples a path, a URL, a buffer, a Blob or raw pixels, with no browser. */
export async function readInNode(
  source: unknown,
  settings: ExtractionSettings,
  signal?: AbortSignal,
): Promise<Pixels> {
  if (isPixels(source)) return sampleRawPixels(copyPixels(source), settings);

  const address = typeof source === 'string' || source instanceof URL ? String(source) : '';
  const subject = address ? describeImage(address) : 'The image';
  const bytes = address ? await loadBytes(address, subject, signal) : await toBytes(source);
  const pixels = await decode(bytes, subject, signal);
  return samplePixels(pixels, planSampling(pixels, settings));
}

/** Reads a path or a `file:` URL from the disk, and fetches any other URL. */
async function loadBytes(
  address: string,
  subject: string,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  try {
    const isFetched = /^(https?|data|blob):/i.test(address);
    if (!isFetched) {
      const path = /^file:/i.test(address) ? new URL(address) : address;
      return await process.getBuiltinModule('fs/promises').readFile(path);
    }
    const response = await fetch(address, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    throw missingImageError(subject, (error as Error).message, error);
  }
}

async function toBytes(source: unknown): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (classNameOf(source) === 'ArrayBuffer') return new Uint8Array(source as ArrayBuffer);
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  throw badSourceError(source, 'a path, a URL, a buffer, a Blob or { data, width, height }');
}

async function decode(bytes: Uint8Array, subject: string, signal?: AbortSignal): Promise<Pixels> {
  if (bytes.length === 0) throw emptyImageError(subject);
  const header = readHeader(bytes);
  if (header) assertUsableSize(subject, header);

  const { Vibrant } = await imageDecoders.load();
  signal?.throwIfAborted();
  // node-vibrant's entry for Node always sets this class, but exports it in no other way.
  const NodeImage = Vibrant.DefaultOpts.ImageClass!;
  let pixels: Pixels;
  try {
    const image = await new NodeImage().load(Buffer.from(bytes));
    pixels = image.getImageData();
  } catch (error) {
    throw corruptImageError(subject, error);
  }
  assertUsableSize(subject, pixels);
  return pixels;
}
