/**
 * Returns the page's one value under `name`, and creates it on first use. Every copy of the package
 * on the page gets the same value, so that a bar from one copy can find a host from another.
 *
 * Those copies may be different releases, which makes the value's shape a contract: declare it as an
 * interface, and never rename its members. A new shape needs a new name, such as `hosts.v2`.
 */
export function pageWide<T>(name: string, create: () => T): T {
  const values = globalThis as Record<symbol, T | undefined>;
  const key = Symbol.for(`segue.${name}`);
  values[key] ??= create();
  return values[key];
}
