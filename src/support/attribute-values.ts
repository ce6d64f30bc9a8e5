// Reads attribute values as people type them, so that a stray space or capital changes nothing.
import { SegueError } from './segue-error.js';

/** Removes the spaces around a value, and a trailing semicolon. */
export const normalizeValue = (value: string): string => value.trim().replace(/;$/, '').trim();

/** Normalizes a value whose letter case does not matter. */
export const normalizeKeyword = (value: string): string => normalizeValue(value).toLowerCase();

/** Reads a list of keywords, which people separate with spaces, commas or semicolons. */
export const splitKeywords = (value: string | null | undefined): string[] =>
  value?.toLowerCase().match(/[^\s,;]+/g) ?? [];

/**
 * Reads a boolean attribute. It is true when present, unless its value is "false", which is how
 * several frameworks render a false binding.
 */
export const parseBoolean = (value: string | null | undefined): boolean =>
  value != null && normalizeKeyword(value) !== 'false';

/** Reads `data-<name>`. Returns `undefined` if the attribute is missing, empty or "false". */
export function dataOption(element: Element, name: string): string | undefined {
  const value = element.getAttribute(`data-${name}`);
  if (!value || !parseBoolean(value)) return undefined;
  return normalizeValue(value) || undefined;
}

/**
 * Reads the attribute `name`, which takes one of `keywords`. Returns `undefined` if it is empty.
 *
 * @throws A `bad-attribute` error that lists the keywords, for any other value.
 */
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
