import type { Pixels } from '../types.js';
import { takeTurn } from './decode-queue.js';
import { draw, drawBitmap, drawImage, type Job } from './draw.js';
import { HEADER_BYTES, readHeader, type Header } from './header.js';
import { checkSize, corrupt, empty, notLoaded } from './image-errors.js';
import { loadImage } from './load-image.js';
import { SAMPLE_AREA } from './sampling.js';

/** Up to this many pixels decode in a millisecond or two, on whichever thread. */
export const SMALL_AREA = 400 * 400;

/** `asElement` loads the same file into an `<img>`, for formats that only an element decodes. */
export async function readBlob(
  blob: Blob,
  job: Job,
  asElement = () => loadBlob(blob, job),
): Promise<Pixels> {
  if (!blob.size) throw empty(job.name);
  const start = await blob
    .slice(0, HEADER_BYTES)
    .arrayBuffer()
    .catch((error: unknown) => {
      throw notLoaded(job.name, 'the file cannot be read', error);
    });
  const header = readHeader(new Uint8Array(start));
  if (header) checkSize(job.name, header);

  const isVector = !header && blob.type.startsWith('image/svg');
  const decoded = isVector ? undefined : await takeTurn(() => decode(blob, header, job));
  if (decoded) return decoded;

  const image = await asElement();
  const pixels = image && drawImage(image, job);
  // An element loads any file whose header is whole, and shows what it can of the rest.
  if (pixels && (isVector || pixels.data.some(Boolean))) return pixels;
  throw corrupt(job.name);
}

async function decode(blob: Blob, header: Header | undefined, job: Job) {
  job.signal?.throwIfAborted();
  // Not every `ImageDecoder` turns a photo upright, which a region and Android's sampling need.
  const isRough = job.algorithm === 'vibrant' && !job.region;
  if (isRough && header && header.width * header.height > SMALL_AREA) {
    const pixels = await decodeFrame(blob, header, job).catch(() => undefined);
    if (pixels) return pixels;
  }
  const bitmap = await createImageBitmap(blob).catch(() => undefined);
  return bitmap && drawBitmap(bitmap, job);
}

/**
 * `ImageDecoder` skips most of the work of a JPEG that is wanted small. In Firefox it is also the
 * only decoder that stays off the main thread. This rejects where there is none.
 */
async function decodeFrame(blob: Blob, { type, width, height }: Header, job: Job): Promise<Pixels> {
  // JPEG scales in eighths.
  const eighths = Math.min(8, Math.ceil(8 * Math.sqrt(SAMPLE_AREA.vibrant / (width * height))));
  const data = await blob.arrayBuffer();
  const decoder = new ImageDecoder({
    type,
    data,
    transfer: [data],
    desiredWidth: Math.ceil((width * eighths) / 8),
    desiredHeight: Math.ceil((height * eighths) / 8),
  });
  let frame: VideoFrame | undefined;
  try {
    frame = (await decoder.decode()).image;
    return draw(frame, { width: frame.displayWidth, height: frame.displayHeight }, job);
  } finally {
    frame?.close();
    decoder.close();
  }
}

function loadBlob(blob: Blob, { signal }: Job): Promise<HTMLImageElement | undefined> {
  const url = URL.createObjectURL(blob);
  return loadImage(url, {}, signal).finally(() => URL.revokeObjectURL(url));
}
