import { normalizeKeyword } from '../support/attribute-values.js';
import { SegueError, describeUnknownOption } from '../support/segue-error.js';
import type { PaletteOptions, Recipe } from './types.js';

export const ALGORITHMS = ['vibrant', 'android'] as const;

export function readOptions(options: PaletteOptions): Recipe {
  const problem = describeUnknownOption(options, ['algorithm', 'region', 'signal']);
  if (problem) throw new SegueError('bad-option', problem);
  const given = normalizeKeyword(String(options.algorithm ?? 'vibrant'));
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
