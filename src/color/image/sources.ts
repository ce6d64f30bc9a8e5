import { SegueError } from '../../support/segue-error.js';
import type { Pixels } from '../types.js';

export const isPixels = (source: unknown): source is Pixels =>
  ArrayBuffer.isView((source as Partial<Pixels> | null | undefined)?.data);

/** A copy, since the caller may reuse its own while the extraction waits. */
export function copyPixels({ data, width, height }: Pixels): Pixels {
  const isWhole = [width, height].every((side) => Number.isInteger(side) && side >= 0);
  if (!isWhole || data.length !== width * height * 4 || data.BYTES_PER_ELEMENT !== 1) {
    throw new SegueError(
      'bad-source',
      `${data.length} values are not the pixels of a ${width} × ${height} image. Give four bytes for each pixel: red, green, blue and alpha.`,
    );
  }
  return { data: new Uint8ClampedArray(data), width, height };
}

/** The name of a value's class, which holds for elements of another frame too. */
export const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice('[object '.length, -1);

export const badSource = (source: unknown, kinds: string): SegueError =>
  new SegueError(
    'bad-source',
    `extractPalette() cannot read ${typeof source === 'string' ? 'an empty string' : kindOf(source)}. Give it ${kinds}.`,
  );
