import { SegueError } from '../support/segue-error.js';

/** Refuses an option by name, and says what it takes. */
export function throwBadOption(name: string, value: unknown, takes: string): never {
  const kind = Array.isArray(value) ? 'list' : typeof value;
  const text = kind === 'string' ? `"${value as string}"` : String(value);
  const shown = value instanceof Object ? `this ${kind}` : text;
  throw new SegueError('bad-option', `${name} cannot be ${shown}. Use ${takes}.`);
}

/** The value, if it is one of `known`. */
export const assertOneOf = <T>(name: string, value: T, known: readonly T[]): T =>
  known.includes(value) ? value : throwBadOption(name, value, `one of: ${known.join(', ')}`);
