import { imageDimensionsFromData } from 'image-dimensions';
import type { Size } from '../types.js';

export interface ImageHeader extends Size {
  mimeType: string;
}

/** Enough of a file to reach its size, past the thumbnails and colour profiles of nearly any JPEG. */
export const HEADER_BYTES = 512 * 1024;

/** Where a BMP file keeps its fields, which are little-endian. */
const BMP_OFFSETS = { infoLength: 14, width: 18, height: 22, end: 26 };
/** The lengths of BMP's info header that have the size at those offsets. Older ones are shorter. */
const BMP_INFO_LENGTHS = { min: 40, max: 255 };

/**
 * The format and the size that a file declares, before any rotation. With them, an image that would
 * exhaust memory can be refused before it is decoded. An unknown or cut-off file gives `undefined`.
 */
export function readHeader(bytes: Uint8Array): ImageHeader | undefined {
  const dimensions = imageDimensionsFromData(bytes);
  if (!dimensions) return readBmpHeader(bytes);
  const { type, width, height } = dimensions;
  return { mimeType: `image/${type}`, width, height };
}

/** image-dimensions does not read BMP, and the libraries that do add over 3 kB more, gzipped. */
function readBmpHeader(bytes: Uint8Array): ImageHeader | undefined {
  const signature = String.fromCharCode(...bytes.subarray(0, 2));
  if (signature !== 'BM' || bytes.length < BMP_OFFSETS.end) return undefined;

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const infoLength = view.getUint16(BMP_OFFSETS.infoLength, true);
  if (infoLength < BMP_INFO_LENGTHS.min || infoLength > BMP_INFO_LENGTHS.max) return undefined;
  // A negative height means that the rows are stored from the top down.
  const lengthAt = (offset: number) => Math.abs(view.getInt32(offset, true));
  return {
    mimeType: 'image/bmp',
    width: lengthAt(BMP_OFFSETS.width),
    height: lengthAt(BMP_OFFSETS.height),
  };
}
