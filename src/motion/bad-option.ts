import { SegueError } from '../support/segue-error.js';

/**
 * Throws a `bad-option` error that names an option and its value.
 *
 * @param expected What the option accepts. It completes the sentence "Use …".
 */
export function throwBadOption(name: string, value: unknown, expected: string): never {
  throw new SegueError('bad-option', `${name} cannot be ${describe(value)}. Use ${expected}.`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (Array.isArray(value)) return 'this list';
  if (value instanceof Object) return `this ${typeof value}`;
  return String(value);
}
