import { SegueError } from '../support/segue-error.js';

/**
 * Throws a `bad-option` error that names an option and its value.
 *
 * @param expected What the option accepts. It completes the sentence "Use …".
 */
export function throwBadOption(name: string, value: unknown, expected: string): never {
  throw new SegueError('bad-option', `${name} cannot be ${describe(value)}. Use ${expected}.`);
}

/** Returns `value` if it is one of `allowed`, and otherwise throws a `bad-option` error. */
export function assertOneOf<T>(name: string, value: T, allowed: readonly T[]): T {
  if (!allowed.includes(value)) throwBadOption(name, value, `one of: ${allowed.join(', ')}`);
  return value;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (Array.isArray(value)) return 'this list';
  if (value instanceof Object) return `this ${typeof value}`;
  return String(value);
}
