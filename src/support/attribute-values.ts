import { SegueError } from './segue-error.js';

/** A value as people type it: with spaces around it, or a trailing semicolon. */
export const tidyValue = (value: string): string => value.trim().replace(/;$/, '').trim();

/** A keyword may be in any case too. */
export const tidyKeyword = (value: string): string => tidyValue(value).toLowerCase();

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

/** A `data-…` switch is on when present, unless it says "false", as frameworks write it. */
export const isOn = (value: string | null | undefined): boolean =>
  value != null && tidyKeyword(value) !== 'false';
