import type { StackEntry } from '../../navigation/entries/stack-entry.js';

const LONGEST_HOLD = 1000;

/** Waits for what `waitUntil()` was given, for a second at most. `undefined` when there is none. */
export function takeHolds(visits: readonly StackEntry[]): Promise<void> | undefined {
  const take = () => visits.flatMap(({ holds }) => holds.splice(0));
  const first = take();
  if (!first.length) return undefined;
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_HOLD);
    // Content that renders during one hold may add another.
    const wait = async (holds: PromiseLike<unknown>[]) => {
      for (; holds.length; holds = take()) await Promise.allSettled(holds);
      clearTimeout(timer);
      resolve();
    };
    void wait(first);
  });
}
