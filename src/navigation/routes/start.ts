import { SegueError } from '../../support/segue-error.js';
import { isStaticRoute } from './pattern.js';
import { isFound, type Match, type RouteTable } from './route-table.js';
import { urlOf, type RouteLike } from './route.js';

/**
 * The app's first screen: the `start` option, or else `/`, the first tab or the first static route.
 * It is the not-found screen only if none of those has a destination of its own.
 */
export function findStart(table: RouteTable, start: RouteLike | undefined): Match | undefined {
  const firstStatic = [...table.destinations.keys()].find(isStaticRoute);
  const urls = [start && urlOf(start), '/', table.tabs[0]?.start, firstStatic];
  const matches = urls.map((url) => (url ? table.find(url) : undefined));
  return matches.find(isFound) ?? matches.find(Boolean);
}

/** Reports a `start` option that matches no destination. */
export function reportUnknownStart(
  table: RouteTable,
  start: RouteLike,
  report: (error: unknown) => void,
): void {
  const url = urlOf(start);
  if (isFound(table.find(url))) return;
  report(
    new SegueError(
      'no-route',
      `The start "${url}" matches no destination. Declare its route, or start elsewhere.`,
    ),
  );
}
