/** Whether two lists hold the same items in the same order. */
export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** The items that are not in `excluded`. */
export function without<T>(items: readonly T[], excluded: readonly unknown[]): T[] {
  return items.filter((item) => !excluded.includes(item));
}
