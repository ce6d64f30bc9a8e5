// Checks on the source of `extractPalette()` that browsers and Node share.
import { SegueError } from '../../support/segue-error.js';
import type { Pixels } from '../types.js';

/** Red, green, blue and alpha. */
export const BYTES_PER_PIXEL = 4;

export function isPixels(source: unknown): source is Pixels {
  return ArrayBuffer.isView((source as Partial<Pixels> | null | undefined)?.data);
}

/** Checks pixels and copies them, since the caller may reuse its buffer before they are read. */
export function copyPixels({ data, width, height }: Pixels): Pixels {
  const hasValidSize = [width, height].every((side) => Number.isInteger(side) && side >= 0);
  const byteCount = width * height * BYTES_PER_PIXEL;
  if (!hasValidSize || data.length !== byteCount || data.BYTES_PER_ELEMENT !== 1) {
    throw new SegueError(
      'bad-source',
      `${data.length} values are not the pixels of a ${width} × ${height} image. Give four bytes for each pixel: red, green, blue and alpha.`,
    );
  }
  return { data: new Uint8ClampedArray(data), width, height };
}

/** The name of a value's built-in class. Unlike `instanceof`, it works on another frame's objects. */
export function classNameOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** The error for a source that is none of the `accepted` kinds. Only an empty string is refused. */
export function badSourceError(source: unknown, accepted: string): SegueError {
  const given = typeof source === 'string' ? 'an empty string' : classNameOf(source);
  return new SegueError(
    'bad-source',
    `extractPalette() cannot read ${given}. Give it ${accepted}.`,
  );
}
