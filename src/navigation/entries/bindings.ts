import type { Entry } from '../types.js';

const PLACEHOLDER = /\[\[\s*([\w$-]+(?:\.[\w$-]+)*)\s*\]\]/;
const ENTRY_FIELDS = ['data', 'error', 'state', 'extras', 'meta'];

/** Splits `Place [[id]]` into its text, at even positions, and its paths, at odd ones. */
export const splitBindings = (text: string): string[] => text.split(PLACEHOLDER);

/** The text for `id` or `data.name`. What is missing, or is not a plain value, gives none. */
function bindingText(entry: Entry, path: string): string {
  const keys = path.split('.');
  const [first = ''] = keys;
  // `args.data` reaches an argument that shares its name with a field of the entry.
  const onEntry = ENTRY_FIELDS.includes(first) || (/^(args|graph)$/.test(first) && keys.length > 1);
  let value: unknown = onEntry ? entry : entry.args;
  for (const key of keys) {
    if (value == null || key in Object.prototype) return '';
    value = (value as Record<string, unknown>)[key];
  }
  return Array.isArray(value) ? value.map(asText).join(', ') : asText(value);
}

function asText(value: unknown): string {
  if (value instanceof Error) return value.message;
  if (value instanceof URL) return value.href;
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value) ? String(value) : '';
}

/** Fills every placeholder in one pass, so that a value is never read as another. */
export const fillBindings = (
  parts: readonly string[],
  entry: Entry,
  escape = (text: string) => text,
): string =>
  parts.map((part, index) => (index % 2 ? escape(bindingText(entry, part)) : part)).join('');
