// Checks that need the whole table. They only report: the navigator works the same without them.
import { SegueError } from '../../support/segue-error.js';
import { cycleError } from './parents.js';
import { isFound, type Destination, type RouteTable } from './route-table.js';
import { patternOf, urlOf, type RouteLike } from './route.js';

/** Reports each cycle of declared parents, without waiting for a deep link to run into it. */
function reportParentCycles(table: RouteTable, report: (error: unknown) => void): void {
  const parentOf = ({ options: { parent } }: Destination) =>
    parent ? table.destinations.get(patternOf(parent)) : undefined;

  const seen = new Set<Destination>();
  for (const first of table.destinations.values()) {
    const chain: Destination[] = [];
    let next: Destination | undefined = first;
    while (next && !seen.has(next)) {
      seen.add(next);
      chain.push(next);
      next = parentOf(next);
    }
    if (next && chain.includes(next)) {
      report(cycleError([...chain.slice(chain.indexOf(next)), next]));
    }
  }
}

/** Reports cycles of parents, and a `start` option that matches no destination. */
export function checkTable(
  table: RouteTable,
  start: RouteLike | undefined,
  report: (error: unknown) => void,
): void {
  reportParentCycles(table, report);
  if (!start || isFound(table.find(urlOf(start)))) return;
  report(
    new SegueError(
      'no-route',
      `The start "${urlOf(start)}" matches no destination. Declare its route, or start elsewhere.`,
    ),
  );
}
