import { SegueError } from '../support/segue-error.js';
import { formatPath, parseAppUrl } from './app-url.js';
import { isNotFound, type Match, type RouteTable } from './route-table.js';
import { patternOf } from './route.js';

/** The parent that a destination names, with its arguments taken from the child's. */
function namedParent(table: RouteTable, { destination, args }: Match): Match {
  const { route, options } = destination;
  const named = String(options.parent);
  const codec = table.destinations.get(patternOf(named))?.codec;
  const inherited = Object.entries(args).filter(([name]) => codec?.specs.has(name));
  const asDeclared = inherited.map(([name, value]): [string, unknown] => {
    const { type, list } = codec?.specs.get(name) ?? {};
    return [name, list || typeof value === 'object' ? value : type?.read(String(value))];
  });
  const parent = table.find(codec ? codec.write(Object.fromEntries(asDeclared)) : named);
  if (parent && !isNotFound(parent)) return parent;
  throw new SegueError(
    'bad-parent',
    `The parent "${named}" of "${route}" matches no destination. Name a declared route.`,
  );
}

/** The nearest route that is a prefix, or else the start of a graph around it or of the app. */
function defaultParent(table: RouteTable, child: Match, start: Match | undefined) {
  const { destination } = child;
  const { tab, graphs } = destination;
  const isStart = (match?: Match) => match?.destination === destination;
  if (tab?.start ? isStart(table.find(tab.start)) : isStart(start)) return undefined;

  const fits = (match?: Match): match is Match =>
    !!match && !isStart(match) && !isNotFound(match) && (!tab || match.destination.tab === tab);
  const { segments } = parseAppUrl(child.url);
  // A `*rest` can take thousands of segments, and none of them leads to another screen.
  const longest = Math.min(segments.length - 1, destination.codec.segments.length);
  for (let length = longest; length > 0; length--) {
    const match = table.find(formatPath(segments.slice(0, length)));
    if (fits(match)) return match;
  }
  const graphStarts = graphs.map((graph) => table.find(graph.start ?? '')).reverse();
  return [...graphStarts, start].find(fits);
}

/** The stack that a deep link to `target` builds, bottom first. */
export function withParents(
  table: RouteTable,
  target: Match,
  start: Match | undefined,
  report: (error: unknown) => void,
): Match[] {
  const stack = [target];
  for (let child: Match | undefined = target; child;) {
    let parent: Match | undefined;
    try {
      if (child.destination.options.parent) parent = namedParent(table, child);
    } catch (error) {
      report(error);
    }
    parent ??= defaultParent(table, child, start);
    if (stack.some(({ destination }) => destination === parent?.destination)) {
      const routes = [parent, ...stack].map((match) => match?.destination.route).reverse();
      report(
        new SegueError(
          'bad-parent',
          `The parents ${routes.join(' -> ')} form a cycle. Change the parent of one of them.`,
        ),
      );
      break;
    }
    if (parent) stack.unshift(parent);
    child = parent;
  }
  return stack;
}
