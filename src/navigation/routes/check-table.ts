// The checks of a route table. A host loads them late, since a sound table works without them.
import { SegueError } from '../../support/segue-error.js';
import type { DestinationOptions } from '../types/index.js';
import { checkRoute } from './check-route.js';
import { cycleError } from './parents.js';
import { parseArgs, type ArgFault } from './parse-args.js';
import { isStaticRoute } from './pattern.js';
import {
  isFound,
  type DeclarationChecks,
  type Destination,
  type Graph,
  type RouteTable,
} from './route-table.js';
import { patternOf, urlOf, type RouteLike } from './route.js';

/** What a table asks about each of its declarations while it is being built. */
export const declarationChecks: DeclarationChecks = {
  checkDestination,
  checkRoute,
  refuseDuplicate(pattern, earlier) {
    throw new SegueError(
      'duplicate-route',
      `The route "${pattern}" takes the same URLs as "${earlier}". Remove one, or change its path.`,
    );
  },
  findGraphErrors: (table, graph, routes, outerTab) =>
    [...graphProblems(table, graph, routes, outerTab)].map(
      (problem) => new SegueError('bad-graph', `The graph "${graph.route}" ${problem}`),
    ),
};

function checkDestination(options: DestinationOptions | undefined): void {
  const { route, args } = options ?? {};
  if (!route || (typeof route === 'string' && !route.trim())) {
    throw new SegueError(
      'bad-route',
      'A destination has no route. Give it one, as in { route: "/" } or route="/".',
    );
  }
  if (typeof args !== 'string') return;
  parseArgs(args, (declaration, fault) => {
    const hint = hintFor(declaration, fault);
    throw new SegueError('bad-args', `The argument "${declaration}" cannot be read. ${hint}`);
  });
}

function hintFor(declaration: string, fault: ArgFault): string {
  if (fault === 'form') return 'Write it as "name: type", such as "id: int".';
  if (fault === 'type')
    return 'Use string, int, float, boolean or an enum a|b, then [] or ? if needed.';
  const [name] = declaration.split(/[ ?:]/);
  return `"${name}" is declared twice; remove one.`;
}

function* graphProblems(
  table: RouteTable,
  graph: Graph,
  routes: readonly string[],
  outerTab: Graph | undefined,
): Generator<string> {
  const { tab, start } = graph.options;
  if (table.graphs.get(graph.route) !== graph) {
    yield 'has no route of its own. Give each graph a different one.';
  }
  if (tab && outerTab) {
    yield `is a tab inside the tab "${outerTab.route}". Move it out, or remove its "tab".`;
  }
  if (!routes.length) return;

  if (start) {
    const pattern = patternOf(start);
    const takesArgsFromChild = !isStaticRoute(pattern) && routes.includes(pattern);
    if (!takesArgsFromChild && !table.find(urlOf(start))?.destination.graphs.includes(graph)) {
      yield `starts at "${pattern}", which is not among its routes. Use one of: ${routes.join(', ')}.`;
    }
  }
  if (tab && !graph.start) {
    yield 'has no screen that opens without arguments. Set its start to a whole URL.';
  }
}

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
      report(cycleError([...chain.slice(chain.indexOf(next)), next].map(({ route }) => route)));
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
