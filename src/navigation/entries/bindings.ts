import type { Entry } from '../types/index.js';

/** A binding such as `[[id]]` or `[[data.name]]`. It captures the path between the brackets. */
const BINDING = /\[\[\s*([\w$-]+(?:\.[\w$-]+)*)\s*\]\]/;

/** A path that begins with one of these reads the entry. Any other reads the entry's arguments. */
const ENTRY_FIELDS = ['data', 'error', 'state', 'extras', 'meta'];

/**
 * These read the entry only when more keys follow, so that `[[args.data]]` can reach an argument
 * that shares its name with a field of the entry.
 */
const ENTRY_PREFIXES = ['args', 'graph'];

const PRINTABLE_TYPES = ['string', 'number', 'boolean', 'bigint'];

function toText(value: unknown): string {
  if (value instanceof Error) return value.message;
  if (value instanceof URL) return value.href;
  return PRINTABLE_TYPES.includes(typeof value) ? String(value) : '';
}

/** The text for one binding. It is empty if the value is missing, or is an object or function. */
function readBinding(entry: Entry, path: string): string {
  const keys = path.split('.');
  const [first = ''] = keys;
  const isOnEntry =
    ENTRY_FIELDS.includes(first) || (ENTRY_PREFIXES.includes(first) && keys.length > 1);
  let value: unknown = isOnEntry ? entry : entry.args;
  for (const key of keys) {
    if (value == null || key in Object.prototype) return '';
    value = (value as Record<string, unknown>)[key];
  }
  return Array.isArray(value) ? value.map(toText).join(', ') : toText(value);
}

/** Splits `Place [[id]]` into parts: plain text at even indexes, and binding paths at odd ones. */
export const splitBindings = (text: string): string[] => text.split(BINDING);

/**
 * Joins the parts from `splitBindings()`, with the entry's values in place of the paths. The text is
 * split beforehand, so a value that itself contains `[[…]]` is never read as a binding.
 */
export function fillBindings(
  parts: readonly string[],
  entry: Entry,
  escape = (text: string) => text,
): string {
  return parts
    .map((part, index) => (index % 2 === 0 ? part : escape(readBinding(entry, part))))
    .join('');
}
