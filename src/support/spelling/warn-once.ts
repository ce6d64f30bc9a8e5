import { pageWide } from '../page-wide.js';

/** Logs a warning, unless this or another copy of the package has logged the same one. */
export function warnOnce(message: string): void {
  const logged = pageWide('warnings.v1', () => new Set<string>());
  if (logged.has(message)) return;
  logged.add(message);
  console.warn(message);
}
