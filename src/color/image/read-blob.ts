import { missingImageError } from '../../support/missing-image.js';
import type { Pixels, Size } from '../types.js';
import { queueDecode } from './decode-queue.js';
import {
  drawAndCloseBitmap,
  drawImageElement,
  drawSample,
  hasVisiblePixels,
  type ReadContext,
} from './draw.js';
import { HEADER_BYTES, readHeader, type ImageHeader } from './header.js';
import { assertUsableSize, corruptImageError, emptyImageError } from './image-errors.js';
import { loadImage } from './load-image.js';
import { MAX_SAMPLE_PIXELS } from './sampling.js';

const MAX_SMALL_IMAGE_PIXELS = 400 * 400;
/** A JPEG decoder can scale an image to any number of eighths of its size. */
const JPEG_SCALE_STEPS = 8;

/** Whether an image decodes in a millisecond or two, so that the main thread may do it. */
export function isSmallImage({ width, height }: Size): boolean {
  return width * height <= MAX_SMALL_IMAGE_PIXELS;
}

/**
 * Samples an image file, and decodes it off the main thread where the browser can.
 *
 * @param loadAsElement Loads the same file into an `<img>`, for formats that only an element decodes.
 */
export async function readBlob(
  blob: Blob,
  context: ReadContext,
  loadAsElement = () => loadBlobAsElement(blob, context.signal),
): Promise<Pixels> {
  const { subject } = context;
  if (blob.size === 0) throw emptyImageError(subject);
  const header = await readBlobHeader(blob, subject);
  if (header) assertUsableSize(subject, header);

  const isSvg = !header && blob.type.startsWith('image/svg');
  if (!isSvg) {
    const pixels = await queueDecode(() => decode(blob, header, context));
    if (pixels) return pixels;
  }

  const image = await loadAsElement();
  if (image) {
    const pixels = drawImageElement(image, context);
    // An element loads any file whose header is whole, so a blank result means a damaged file.
    if (isSvg || hasVisiblePixels(pixels)) return pixels;
  }
  throw corruptImageError(subject);
}

async function readBlobHeader(blob: Blob, subject: string): Promise<ImageHeader | undefined> {
  const start = await blob
    .slice(0, HEADER_BYTES)
    .arrayBuffer()
    .catch((error: unknown) => {
      throw missingImageError(subject, 'the file cannot be read', error);
    });
  return readHeader(new Uint8Array(start));
}

/** Tries the faster decoder first. Resolves to `undefined` if neither can read the file. */
async function decode(
  blob: Blob,
  header: ImageHeader | undefined,
  context: ReadContext,
): Promise<Pixels | undefined> {
  context.signal?.throwIfAborted();
  // Not every `ImageDecoder` applies EXIF rotation, which a region and Android's sampling depend on.
  const needsRotation = context.algorithm === 'android' || context.region;
  if (header && !isSmallImage(header) && !needsRotation) {
    const pixels = await decodeScaledDown(blob, header, context).catch(() => undefined);
    if (pixels) return pixels;
  }
  const bitmap = await createImageBitmap(blob).catch(() => undefined);
  return bitmap && drawAndCloseBitmap(bitmap, context);
}

/**
 * `ImageDecoder` skips most of the work for a JPEG that is wanted small. In Firefox it is also the
 * only decoder that stays off the main thread. This rejects in a browser that does not have it.
 */
async function decodeScaledDown(
  blob: Blob,
  header: ImageHeader,
  context: ReadContext,
): Promise<Pixels> {
  const { mimeType, width, height } = header;
  const wantedScale = Math.sqrt(MAX_SAMPLE_PIXELS.vibrant / (width * height));
  const scale = Math.min(1, Math.ceil(wantedScale * JPEG_SCALE_STEPS) / JPEG_SCALE_STEPS);
  const data = await blob.arrayBuffer();
  const decoder = new ImageDecoder({
    type: mimeType,
    data,
    transfer: [data],
    desiredWidth: Math.ceil(width * scale),
    desiredHeight: Math.ceil(height * scale),
  });
  let frame: VideoFrame | undefined;
  try {
    frame = (await decoder.decode()).image;
    return drawSample(frame, { width: frame.displayWidth, height: frame.displayHeight }, context);
  } finally {
    frame?.close();
    decoder.close();
  }
}

function loadBlobAsElement(
  blob: Blob,
  signal?: AbortSignal,
): Promise<HTMLImageElement | undefined> {
  const url = URL.createObjectURL(blob);
  return loadImage(url, {}, signal).finally(() => URL.revokeObjectURL(url));
}
