import { tidyKeyword } from './attribute-values.js';
import { SegueError } from './segue-error.js';

/** The keyword that `value` spells, or `undefined` when it is empty. Refuses any other. */
export function readKeyword<T extends string>(
  name: string,
  value: string | null | undefined,
  keywords: readonly T[],
): T | undefined {
  const keyword = tidyKeyword(value ?? '') as T | '';
  if (!keyword) return undefined;
  if (keywords.includes(keyword)) return keyword;
  throw new SegueError(
    'bad-attribute',
    `${name}="${value}" is not known. Use one of: ${keywords.join(', ')}.`,
  );
}
