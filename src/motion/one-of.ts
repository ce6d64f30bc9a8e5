import { throwBadOption } from './bad-option.js';

/** Returns `value` if it is one of `allowed`, and otherwise throws a `bad-option` error. */
export function assertOneOf<T>(name: string, value: T, allowed: readonly T[]): T {
  if (!allowed.includes(value)) throwBadOption(name, value, `one of: ${allowed.join(', ')}`);
  return value;
}
