import type { Size } from '../types.js';

export interface Header extends Size {
  type: string;
}

/** Enough of a file to reach its size, past the thumbnails and profiles of nearly any JPEG. */
export const HEADER_BYTES = 512 * 1024;

/**
 * The format and size that a file declares, before any rotation. It lets an image that would
 * exhaust memory be refused without decoding it.
 */
export function readHeader(bytes: Uint8Array): Header | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const text = String.fromCharCode(...bytes.subarray(0, 1024));
  const header = (format: string, size?: number[]) =>
    size && { type: `image/${format}`, width: Math.abs(size[0]!), height: Math.abs(size[1]!) };
  try {
    if (text.startsWith('\xff\xd8')) return header('jpeg', jpegSize(view));
    if (text.startsWith('\x89PNG')) return header('png', [view.getUint32(16), view.getUint32(20)]);
    if (text.startsWith('GIF8')) {
      return header('gif', [view.getUint16(6, true), view.getUint16(8, true)]);
    }
    if (text.startsWith('BM') && bytes[14]! >= 40 && bytes[15] === 0) {
      return header('bmp', [view.getInt32(18, true), view.getInt32(22, true)]);
    }
    if (text.startsWith('WEBPVP8', 8)) return header('webp', webpSize(view, text[15]));
    if (text.startsWith('ftypavi', 4)) return header('avif', avifSize(view, text));
  } catch {
    // The file ends early. Its decoder will say so.
  }
  return undefined;
}

function jpegSize(view: DataView): number[] | undefined {
  const TABLES = [0xc4, 0xc8, 0xcc];
  for (let at = 2; view.getUint8(at) === 0xff;) {
    const marker = view.getUint8(at + 1);
    if (marker >> 4 === 0xc && !TABLES.includes(marker)) {
      return [view.getUint16(at + 7), view.getUint16(at + 5)];
    }
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  return undefined;
}

function webpSize(view: DataView, variant: string | undefined): number[] {
  const bits = (at: number, count: number, skip = 0) =>
    (view.getUint32(at, true) >>> skip) & (2 ** count - 1);
  if (variant === 'X') return [bits(24, 24) + 1, bits(27, 24) + 1];
  if (variant === 'L') return [bits(21, 14) + 1, bits(21, 14, 14) + 1];
  return [bits(26, 14), bits(28, 14)];
}

/** The file has an `ispe` box for each of its tiles and thumbnails, and the image is the largest. */
function avifSize(view: DataView, text: string): number[] | undefined {
  return [...text.matchAll(/ispe\0{4}/g)]
    .map(({ index }) => [view.getUint32(index + 8), view.getUint32(index + 12)] as const)
    .sort((a, b) => b[0] * b[1] - a[0] * a[1])[0]
    ?.slice();
}
