import { normalizeKeyword } from '../support/attribute-values.js';
import { describeUnknownOption, SegueError } from '../support/segue-error.js';
import { checkOptionNames } from '../support/spelling/index.js';
import type {
  ExtractionSettings,
  PaletteAlgorithm,
  PaletteOptions,
  PaletteRegion,
} from './types.js';

export const ALGORITHMS: readonly PaletteAlgorithm[] = ['vibrant', 'android'];
export const DEFAULT_ALGORITHM: PaletteAlgorithm = 'vibrant';

/** Checks the options of `extractPalette()`, and fills in their defaults. */
export function readOptions(options: PaletteOptions): ExtractionSettings {
  checkOptionNames('extractPalette', options);
  const problem = describeUnknownOption(options, ['algorithm', 'region', 'signal']);
  if (problem) throw new SegueError('bad-option', problem);
  return {
    algorithm: readAlgorithm(options.algorithm ?? DEFAULT_ALGORITHM),
    region: options.region == null ? undefined : readRegion(options.region),
  };
}

function readAlgorithm(value: unknown): PaletteAlgorithm {
  const keyword = normalizeKeyword(String(value));
  const algorithm = ALGORITHMS.find((name) => name === keyword);
  if (algorithm) return algorithm;
  throw new SegueError(
    'bad-option',
    `The algorithm "${keyword}" is not known. Use one of: ${ALGORITHMS.join(', ')}.`,
  );
}

/** Copies the region, since the caller may change it, and since a `DOMRect` has further members. */
function readRegion({ x, y, width, height }: PaletteRegion): PaletteRegion {
  const areNumbers = [x, y, width, height].every(Number.isFinite);
  if (areNumbers && width > 0 && height > 0) return { x, y, width, height };
  throw new SegueError(
    'bad-region',
    'The region is not a rectangle. Give { x, y, width, height } in pixels, with a width and a height above 0.',
  );
}
