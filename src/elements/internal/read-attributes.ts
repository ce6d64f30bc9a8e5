import type { Duration } from '../../motion/types.js';
import { normalizeKeyword, parseKeyword } from '../../support/attribute-values.js';
import { tryOrReport } from '../../support/segue-error.js';

/** Whether an option has a value. An empty attribute counts as none. */
export const hasValue = <T>(value: T | null | undefined): value is T =>
  value != null && value !== '';

/**
 * The keyword that an attribute's value spells. Returns `undefined`, for the tag to use its
 * default, if the value is empty or unknown. An unknown value is logged.
 */
export const readKeyword = <T extends string>(
  name: string,
  value: string | null | undefined,
  keywords: readonly T[],
): T | undefined => tryOrReport(() => parseKeyword(name, value, keywords));

/**
 * Converts `300`, `300ms` or `.3s` to milliseconds. Other text is returned in lower case, since it
 * may be a token such as `long2`. The caller has to check the result.
 */
export function readDuration(value: string | number): Duration {
  const text = normalizeKeyword(String(value));
  const [, amount, unit] = /^(-?\d*\.?\d+)\s*(ms|s|)$/.exec(text) ?? [];
  if (!amount) return text as Duration;
  return unit === 's' ? Number(amount) * 1000 : Number(amount);
}
