import { MAX_JSON_DEPTH } from './limits.js';

/** Whether `value` is an object literal, from this realm or another, or has no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether `value` survives a round trip through JSON. An `undefined` property counts as absent. */
export function isJson(value: unknown, depth = 0): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value === 'number') return Number.isFinite(value);
  if (depth > MAX_JSON_DEPTH) return false;
  if (Array.isArray(value)) {
    // Spreading turns the holes of a sparse array, which `every()` would skip, into `undefined`.
    return [...(value as unknown[])].every((item) => isJson(item, depth + 1));
  }
  return (
    isPlainObject(value) &&
    Object.values(value).every((item) => item === undefined || isJson(item, depth + 1))
  );
}

/** Whether two JSON values are deeply equal, whatever the order of their keys. */
export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSameJson(item, b[index]));
  }
  return (
    isPlainObject(a) &&
    isPlainObject(b) &&
    Object.keys({ ...a, ...b }).every((key) => isSameJson(getOwn(a, key), getOwn(b, key)))
  );
}

/** Reads a property without reaching the prototype, for keys such as `constructor` from a URL. */
export const getOwn = <T>(record: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(record, key) ? record[key] : undefined;
