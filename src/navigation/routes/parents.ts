import { SegueError } from '../../support/segue-error.js';
import { own } from '../json.js';
import type { DestinationOptions } from '../types.js';
import { formatPath, parseAppUrl } from './app-url.js';
import { isNotFound, type Destination, type Match, type RouteTable } from './route-table.js';
import { patternOf, urlOf, type RouteLike } from './route.js';

/** What `name` leads to. A declared route takes its arguments from those of `child`. */
function resolve(table: RouteTable, name: RouteLike, child: Match): Match | undefined {
  const codec = table.destinations.get(patternOf(name))?.codec;
  if (!codec) return table.find(urlOf(name));
  const inherited = [...codec.specs].map(([key, { type, list }]): [string, unknown] => {
    const value = own(child.args, key);
    const isScalar = ['string', 'number', 'boolean'].includes(typeof value);
    return [key, isScalar && !list ? type.read(String(value)) : value];
  });
  try {
    return table.find(codec.write(Object.fromEntries(inherited)));
  } catch {
    return undefined;
  }
}

function namedParent(table: RouteTable, name: RouteLike, child: Match): Match {
  const parent = resolve(table, name, child);
  if (parent && !isNotFound(parent)) return parent;
  throw new SegueError(
    'bad-parent',
    `The parent "${patternOf(name)}" of "${child.destination.route}" matches no destination. Name a declared route whose arguments its child has.`,
  );
}

const cycle = (chain: readonly Destination[]) =>
  new SegueError(
    'bad-parent',
    `The parents ${chain.map(({ route }) => route).join(' -> ')} form a cycle. Change the parent of one of them.`,
  );

/** Reports each cycle of named parents, without waiting for a deep link to run into it. */
export function checkParents(table: RouteTable, report: (error: unknown) => void): void {
  const seen = new Set<Destination>();
  for (const first of table.destinations.values()) {
    const chain: Destination[] = [];
    let link: Destination | undefined = first;
    while (link && !seen.has(link)) {
      seen.add(link);
      chain.push(link);
      const { parent }: DestinationOptions = link.options;
      link = parent ? table.destinations.get(patternOf(parent)) : undefined;
    }
    if (link && chain.includes(link)) report(cycle([...chain.slice(chain.indexOf(link)), link]));
  }
}

/** The nearest route that is a prefix, or else the start of a graph around it or of the app. */
function defaultParent(
  table: RouteTable,
  child: Match,
  start: Match | undefined,
  taken: ReadonlySet<Destination>,
) {
  const { destination } = child;
  const { tab, graphs } = destination;
  const isStart = (match?: Match) => match?.destination === destination;
  if (tab?.start ? isStart(table.find(tab.start)) : isStart(start)) return undefined;

  const fits = (match?: Match): match is Match =>
    !!match &&
    !taken.has(match.destination) &&
    !isNotFound(match) &&
    (!tab || match.destination.tab === tab);
  const { segments } = parseAppUrl(child.url);
  // A `*rest` can take thousands of segments, and none of them leads to another screen.
  const longest = Math.min(segments.length - 1, destination.codec.segments.length);
  for (let length = longest; length > 0; length--) {
    const match = table.find(formatPath(segments.slice(0, length)));
    if (fits(match)) return match;
  }
  const graphStarts = graphs.map(({ start, options }) =>
    start ? table.find(start) : options.start ? resolve(table, options.start, child) : undefined,
  );
  return [...graphStarts.reverse(), start].find(fits);
}

/** The stack that a deep link to `target` builds, bottom first. */
export function withParents(
  table: RouteTable,
  target: Match,
  start: Match | undefined,
  report: (error: unknown) => void,
): Match[] {
  const chain: Match[] = [];
  const taken = new Set<Destination>();
  for (let child: Match | undefined = target; child;) {
    const { destination }: Match = child;
    if (taken.has(destination)) {
      report(cycle([...taken, destination]));
      break;
    }
    chain.push(child);
    taken.add(destination);
    let parent: Match | undefined;
    try {
      const { parent: name } = destination.options;
      if (name) parent = namedParent(table, name, child);
    } catch (error) {
      report(error);
    }
    child = parent ?? defaultParent(table, child, start, taken);
  }
  return chain.reverse();
}
