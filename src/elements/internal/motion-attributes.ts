import type { Duration } from '../../motion/types.js';
import { normalizeKeyword } from '../../support/attribute-values.js';

/** `300`, `300ms` and `.3s` as milliseconds. Anything else is left to be checked as a token. */
export function readDuration(value: string | number): Duration {
  const text = normalizeKeyword(String(value));
  const [, amount, unit] = /^(-?\d*\.?\d+)\s*(ms|s|)$/.exec(text) ?? [];
  return amount ? Number(amount) * (unit === 's' ? 1000 : 1) : (text as Duration);
}

/** Whether an option has been given: an empty attribute has not. */
export const isGiven = <T>(value: T | null | undefined): value is T =>
  value != null && value !== '';
