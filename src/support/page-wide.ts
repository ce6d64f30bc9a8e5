/** One value for the whole page, however many copies of the package it loads. */
export function pageWide<T>(name: string, create: () => T): T {
  const values = globalThis as Record<symbol, T | undefined>;
  return (values[Symbol.for(`segue.${name}`)] ??= create());
}
