import { SegueError, tryOrReport } from '../../support/segue-error.js';
import { getOwn } from '../json.js';
import { formatPath, parseAppUrl, pathOf } from './app-url.js';
import { isStaticRoute } from './pattern.js';
import { RouteCodec } from './route-codec.js';
import { isFound, type Match, type RouteTable } from './route-table.js';
import { patternOf, urlOf, type RouteLike } from './route.js';

/**
 * Finds a URL that was built from segments, and gives it a trailing slash if `model` has one. Only
 * a server's page keeps that slash.
 */
const findSpeltLike = (table: RouteTable, url: string, model: string): Match | undefined =>
  table.find(/\/\s*$/.test(pathOf(model)) ? url.replace(/\/?(\?|$)/, '/$1') : url);

/** Matches a URL, or a route whose arguments are then taken from those of `child`. */
function matchWithArgsOf(table: RouteTable, target: RouteLike, child: Match): Match | undefined {
  const pattern = patternOf(target);
  const { pages, parent } = child.destination.options;
  // A site declares few of its routes, so the parent of a server's page need not be one of them.
  const mayBeUndeclared = pages && target === parent && !isStaticRoute(pattern);
  const codec =
    table.destinations.get(pattern)?.codec ?? (mayBeUndeclared && new RouteCodec(pattern));
  if (!codec) return table.find(urlOf(target));
  const inherited = [...codec.specs].map(([name, { type, list }]): [string, unknown] => {
    const value = getOwn(child.args, name);
    // The two routes may declare different types for one name, so a scalar is converted as text.
    const isScalar = ['string', 'number', 'boolean'].includes(typeof value);
    return [name, isScalar && !list ? type.read(String(value)) : value];
  });
  try {
    const url = codec.write(Object.fromEntries(inherited));
    return findSpeltLike(table, url, typeof target === 'string' ? target : pattern);
  } catch {
    return undefined;
  }
}

/** The screen that the child's page or its destination names as its `parent`, if either does. */
function declaredParent(table: RouteTable, child: Match): Match | undefined {
  const { route, options } = child.destination;
  const target = options.pages?.parentOf(child.url) ?? options.parent;
  if (!target) return undefined;
  const parent = matchWithArgsOf(table, target, child);
  // A layout may give one parent to all of a site's pages, and so to that parent too.
  if (options.pages && parent?.routeKey === child.routeKey) return undefined;
  if (isFound(parent)) return parent;
  throw new SegueError(
    'bad-parent',
    `The parent "${patternOf(target)}" of "${route}" matches no destination. Name a declared route whose arguments its child has.`,
  );
}

/**
 * The nearest route that is a prefix of the child's URL, or else the start of a graph around the
 * child, or else the app's start. The start of a tab or of the app has no parent.
 */
function defaultParent(
  table: RouteTable,
  child: Match,
  appStart: Match | undefined,
  used: ReadonlySet<string>,
): Match | undefined {
  const { destination } = child;
  const { tab, graphs, codec } = destination;
  const root = tab?.start ? table.find(tab.start) : appStart;
  if (root?.routeKey === child.routeKey) return undefined;

  const canBeParent = (match: Match | undefined) =>
    isFound(match) && !used.has(match.routeKey) && (!tab || match.destination.tab === tab);

  const { segments } = parseAppUrl(child.url);
  // A `*rest` can take thousands of segments, and none of them leads to another screen.
  const longest = Math.min(segments.length - 1, codec.segments.length);
  for (let length = longest; length > 0; length--) {
    const prefix = findSpeltLike(table, formatPath(segments.slice(0, length)), child.url);
    // A server need not have a page at each prefix that a `*rest` takes.
    if (prefix?.destination !== destination && canBeParent(prefix)) return prefix;
  }

  const graphStarts = graphs.map(({ start, options }) => {
    if (start) return table.find(start);
    return options.start ? matchWithArgsOf(table, options.start, child) : undefined;
  });
  return [...graphStarts.reverse(), appStart].find(canBeParent);
}

export const cycleError = (routes: readonly string[]) =>
  new SegueError(
    'bad-parent',
    `The parents ${routes.join(' -> ')} form a cycle. Change the parent of one of them.`,
  );

/** The stack that a deep link to `target` builds, bottom first. */
export function withParents(
  table: RouteTable,
  target: Match,
  appStart: Match | undefined,
  report: (error: unknown) => void,
): Match[] {
  const chain: Match[] = [];
  const used = new Set<string>();
  const parentOf = (child: Match) =>
    tryOrReport(() => declaredParent(table, child), report) ??
    defaultParent(table, child, appStart, used);

  for (let match: Match | undefined = target; match; match = parentOf(match)) {
    if (used.has(match.routeKey)) {
      report(cycleError([...used, match.routeKey]));
      break;
    }
    chain.push(match);
    used.add(match.routeKey);
  }
  return chain.reverse();
}
