import { SegueError } from './segue-error.js';

/** A value as people type it: with spaces around it, or a trailing semicolon. */
export const normalizeValue = (value: string): string => value.trim().replace(/;$/, '').trim();

/** A keyword may be in any case too. */
export const normalizeKeyword = (value: string): string => normalizeValue(value).toLowerCase();

/** A switch is on when present, unless it says "false", as frameworks write it. */
export const parseBoolean = (value: string | null | undefined): boolean =>
  value != null && normalizeKeyword(value) !== 'false';

/** The text of a `data-…` option. It has none when it is empty, or is switched off by "false". */
export function dataOption(element: Element, name: string): string | undefined {
  const value = element.getAttribute(`data-${name}`);
  return (parseBoolean(value) && normalizeValue(value!)) || undefined;
}

/** The keyword that `value` spells, or `undefined` when it is empty. Refuses any other. */
export function parseKeyword<T extends string>(
  name: string,
  value: string | null | undefined,
  keywords: readonly T[],
): T | undefined {
  const keyword = normalizeKeyword(value ?? '') as T | '';
  if (!keyword) return undefined;
  if (keywords.includes(keyword)) return keyword;
  throw new SegueError(
    'bad-attribute',
    `${name}="${value}" is not known. Use one of: ${keywords.join(', ')}.`,
  );
}

/** A CSS time, such as `300ms` or `.3s`, in milliseconds. */
export function parseTime(text: string): number | undefined {
  const [, amount, milli] = /^(\d*\.?\d+)(m?)s$/i.exec(text.trim()) ?? [];
  return amount ? Number(amount) * (milli ? 1 : 1000) : undefined;
}
