import { withoutFragment } from './app-url.js';
import { NOT_FOUND } from './pattern.js';
import type { RouteTable } from './route-table.js';
import { patternOf, type RouteLike } from './route.js';
import type { Entry } from './types.js';
import type { Visit } from './visit.js';

/**
 * How many visits stay when `stack` is popped to its topmost match of `target`, or `undefined`
 * when nothing matches. Popping to a graph drops its topmost run of screens.
 */
export function depthAfterPop(
  stack: readonly Visit[],
  target: RouteLike | Entry<unknown>,
  inclusive: boolean | undefined,
  table: RouteTable,
): number | undefined {
  const depthAt = (isMatch: (visit: Visit) => boolean) => {
    const index = stack.findLastIndex(isMatch);
    return index < 0 ? undefined : index + (inclusive ? 0 : 1);
  };
  if (typeof target === 'object' && 'id' in target) return depthAt(({ id }) => id === target.id);

  const pattern = patternOf(target);
  if (pattern === NOT_FOUND) return 0;
  if (table.destinations.has(pattern)) {
    const depth = depthAt(({ route }) => route === pattern);
    if (depth !== undefined) return depth;
  }

  const graph = table.graphs.get(pattern);
  if (graph) {
    const isMember = (visit: Visit) => visit.destination.graphs.includes(graph);
    const scope = stack.findLast(isMember)?.graph.chain.find(({ route }) => route === graph.route);
    return scope && stack.findIndex((visit) => visit.graph.chain.includes(scope));
  }

  // A URL with no query stands for that path with any query.
  const url = table.find(String(target))?.url;
  const trim = url?.includes('?') ? withoutFragment : (text: string) => text.replace(/[?#].*/, '');
  return url === undefined ? undefined : depthAt((visit) => trim(visit.url) === trim(url));
}
