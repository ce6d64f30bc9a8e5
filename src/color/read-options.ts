import { tidyKeyword } from '../support/attribute-values.js';
import { SegueError } from '../support/segue-error.js';
import type { PaletteOptions, Pixels, Recipe } from './types.js';

export const ALGORITHMS = ['vibrant', 'android'] as const;

export function readOptions(options: PaletteOptions): Recipe {
  const given = tidyKeyword(String(options.algorithm ?? 'vibrant'));
  const algorithm = ALGORITHMS.find((name) => name === given);
  if (!algorithm) {
    throw new SegueError(
      'bad-option',
      `The algorithm "${given}" is not known. Use one of: ${ALGORITHMS.join(', ')}.`,
    );
  }
  if (options.region == null) return { algorithm };

  const { x, y, width, height } = options.region;
  if (![x, y, width, height].every(Number.isFinite) || width <= 0 || height <= 0) {
    throw new SegueError(
      'bad-region',
      'The region is not a rectangle. Give { x, y, width, height } in pixels, with a width and a height above 0.',
    );
  }
  return { algorithm, region: { x, y, width, height } };
}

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
