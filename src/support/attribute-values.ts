import { SegueError } from './segue-error.js';

/** A value as people type it: with spaces around it, or a trailing semicolon. */
export const tidyValue = (value: string): string => value.trim().replace(/;$/, '').trim();

/** A keyword may be in any case too. */
export const tidyKeyword = (value: string): string => tidyValue(value).toLowerCase();

/** A switch is on when present, unless it says "false", as frameworks write it. */
export const isOn = (value: string | null | undefined): boolean =>
  value != null && tidyKeyword(value) !== 'false';

/** The text of a `data-…` option. It has none when it is empty, or is switched off by "false". */
export function dataOption(element: Element, name: string): string | undefined {
  const value = element.getAttribute(`data-${name}`);
  return (isOn(value) && tidyValue(value!)) || undefined;
}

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

/** A CSS time, such as `300ms` or `.3s`, in milliseconds. */
export function readTime(text: string): number | undefined {
  const [, amount, milli] = /^(\d*\.?\d+)(m?)s$/i.exec(text.trim()) ?? [];
  return amount ? Number(amount) * (milli ? 1 : 1000) : undefined;
}
