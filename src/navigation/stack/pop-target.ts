import { SegueError } from '../../support/segue-error.js';
import type { StackEntry } from '../entries/stack-entry.js';
import { standsFor } from '../routes/app-url.js';
import { NOT_FOUND } from '../routes/pattern.js';
import { isNotFound, type RouteTable } from '../routes/route-table.js';
import { patternOf, type RouteLike } from '../routes/route.js';
import type { Entry } from '../types.js';

export const isEntry = (target: RouteLike | Entry<unknown>): target is Entry<unknown> =>
  typeof target === 'object' && 'id' in target;

/**
 * How many visits stay when `stack` is popped to its topmost match of `target`, or `undefined`
 * when nothing matches. Popping to a graph drops its topmost run of screens.
 */
export function depthAfterPop(
  stack: readonly StackEntry[],
  target: RouteLike | Entry<unknown>,
  inclusive: boolean | undefined,
  table: RouteTable,
): number | undefined {
  const depthAt = (isMatch: (visit: StackEntry) => boolean) => {
    const index = stack.findLastIndex(isMatch);
    return index < 0 ? undefined : index + (inclusive ? 0 : 1);
  };
  if (isEntry(target)) return depthAt(({ id }) => id === target.id);

  const pattern = patternOf(target);
  if (pattern === NOT_FOUND) return 0;
  if (table.destinations.has(pattern)) {
    const depth = depthAt(({ route }) => route === pattern);
    if (depth !== undefined) return depth;
  }

  const graph = table.graphs.get(pattern);
  if (graph) {
    const isMember = (visit: StackEntry) => visit.destination.graphs.includes(graph);
    const scope = stack.findLast(isMember)?.graph.chain.find(({ route }) => route === graph.route);
    return scope && stack.findIndex((visit) => visit.graph.chain.includes(scope));
  }

  const match = typeof target === 'string' ? table.find(target) : undefined;
  const depth = match && depthAt(({ url }) => standsFor(match.url, url));
  if (depth !== undefined || table.destinations.has(pattern) || (match && !isNotFound(match))) {
    return depth;
  }
  throw new SegueError(
    'no-route',
    `Nothing can be popped to "${pattern}". Name a declared route or graph, a URL of one, or "*".`,
  );
}
