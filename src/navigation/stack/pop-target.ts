import { SegueError } from '../../support/segue-error.js';
import { matchesUrl } from '../routes/app-url.js';
import { WILDCARD } from '../routes/pattern.js';
import { isFound, type Graph, type RouteTable } from '../routes/route-table.js';
import { patternOf, type RouteLike } from '../routes/route.js';
import type { Entry } from '../types/index.js';
import type { Stack } from './state.js';

/** What `popUpTo` or `back({ to })` names: an entry, a route, a graph, a URL, or `*`. */
export type PopTarget = RouteLike | Entry<unknown>;

export const isEntry = (target: PopTarget): target is Entry<unknown> =>
  typeof target === 'object' && 'id' in target;

/** How many entries lie beneath the topmost use of a graph, which is all that share one scope. */
function depthBeneathGraph(stack: Stack, graph: Graph): number | undefined {
  const topmost = stack.findLast((entry) => entry.destination.graphs.includes(graph));
  const scope = topmost?.graph.chain.find(({ route }) => route === graph.route);
  return scope && stack.findIndex((entry) => entry.graph.chain.includes(scope));
}

/**
 * How many entries remain when `stack` is popped to its topmost match of `target`. It returns
 * `undefined` if the target is not on the stack, and throws if the app has no such screen at all.
 */
export function depthAfterPop(
  stack: Stack,
  target: PopTarget,
  inclusive: boolean | undefined,
  table: RouteTable,
): number | undefined {
  const depthAt = (isTarget: (entry: Entry) => boolean) => {
    const index = stack.findLastIndex(isTarget);
    if (index < 0) return undefined;
    return inclusive ? index : index + 1;
  };
  if (isEntry(target)) return depthAt(({ id }) => id === target.id);

  const pattern = patternOf(target);
  if (pattern === WILDCARD) return 0;

  // When a destination and a graph share a route, the destination is tried first.
  const isDestination = table.destinations.has(pattern);
  const depthAtRoute = isDestination ? depthAt(({ route }) => route === pattern) : undefined;
  if (depthAtRoute !== undefined) return depthAtRoute;

  const graph = table.graphs.get(pattern);
  if (graph) return depthBeneathGraph(stack, graph);

  const match = typeof target === 'string' ? table.find(target) : undefined;
  const depthAtUrl = match && depthAt(({ url }) => matchesUrl(url, match.url));
  if (depthAtUrl !== undefined || isDestination || isFound(match)) return depthAtUrl;
  throw new SegueError(
    'no-route',
    `Nothing can be popped to "${pattern}". Name a declared route or graph, a URL of one, or "*".`,
  );
}
