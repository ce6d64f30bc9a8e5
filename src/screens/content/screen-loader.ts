import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { Modules } from './module-loader.js';

/** What visits have to wait for, in turn, before they can be mounted: modules, and then data. */
export function* loadSteps(
  visits: readonly StackEntry[],
  modules: Modules,
): Generator<Promise<void>[]> {
  const imports = visits.flatMap((visit) => modules.load(visit) ?? []);
  if (imports.length) yield imports;
  // A module may have brought the destination's `load`.
  for (const visit of visits) visit.load();
  // New arguments may start another load while one is awaited.
  for (let loads; (loads = visits.flatMap(({ loading }) => loading ?? [])).length;) yield loads;
}
