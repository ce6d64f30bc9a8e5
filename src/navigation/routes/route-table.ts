import { parseKeyword } from '../../support/attribute-values.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';
import type { DestinationOptions, GraphOptions, Presentation } from '../types/index.js';
import { formatAppUrl, formatPath, hasScheme, parseAppUrl, type AppUrl } from './app-url.js';
import { basicArgs, type Arg } from './arg-types.js';
import { parseArgs } from './parse-args.js';
import { isStaticRoute, WILDCARD } from './pattern.js';
import { PRESENTATIONS } from './presentations.js';
import { RouteCodec, type Args } from './route-codec.js';
import { RouteTree } from './route-tree.js';
import { patternOf, urlOf, type RouteLike } from './route.js';

export interface Graph {
  readonly route: string;
  readonly options: GraphOptions;
  /** The app URL at which the graph opens. It has none if its start needs arguments. */
  start?: string;
}

export interface Destination {
  readonly route: string;
  readonly codec: RouteCodec;
  readonly options: DestinationOptions;
  readonly presentation: Presentation;
  /** The graphs around the destination, outermost first. */
  readonly graphs: readonly Graph[];
  /** The one of those graphs that is a tab. */
  readonly tab: Graph | undefined;
}

/** A URL, resolved to its destination and arguments. */
export interface Match {
  readonly destination: Destination;
  readonly args: Args;
  /** The URL in canonical form, as the destination's own route spells it. */
  readonly url: string;
  /**
   * Tells whether two matches are the same screen but for their arguments. It is the destination's
   * route, except that each server page under a `*rest` counts as a route of its own.
   */
  readonly routeKey: string;
}

/** Finds the mistakes in the declarations that a table is built from. */
export interface DeclarationChecks {
  /** Throws for a destination that has no route, or whose `args` cannot be read. */
  checkDestination(options: DestinationOptions): void;
  /** Throws for a route or deep link that is malformed. */
  checkRoute(pattern: string, args: Readonly<Record<string, Arg>>): void;
  /** Throws for a route or deep link that takes the same URLs as an `earlier` one. */
  refuseDuplicate(pattern: string, earlier: string): never;
  /**
   * What is wrong with a graph whose members have just been added. The table keeps it anyway.
   *
   * @param routes The routes of its destinations.
   * @param outerTab The tab that it is inside.
   */
  findGraphErrors(
    table: RouteTable,
    graph: Graph,
    routes: readonly string[],
    outerTab: Graph | undefined,
  ): Error[];
}

/** A pattern that leads to a destination: its own route, or one of its deep links. */
interface Candidate {
  codec: RouteCodec;
  destination: Destination;
  /** Sorts candidates of one shape, narrowest types first. Two of equal rank take the same URLs. */
  rank: string;
}

export const isNotFound = (match: Match): boolean => match.destination.route === WILDCARD;

/** Whether there is a match, and it is not the not-found screen. */
export const isFound = (match: Match | undefined): match is Match => !!match && !isNotFound(match);

function rankOf({ segments, specs }: RouteCodec): string {
  const types = segments
    .filter(({ kind }) => kind !== 'literal')
    .map(({ name }) => (specs.get(name) ?? basicArgs.string.spec).type);
  return [...types.map(({ breadth }) => breadth), ...types.map(({ name }) => name)].join();
}

/**
 * Rewrites a link as a path, so that routes can match it: `myapp://place/7` becomes
 * `/myapp/place/7`. The colon before a port is escaped, since it would mark an argument.
 */
const linkToPath = (link: string) => `/${link.replace(/:\/*/, '/').replace(/:(?=\d)/, '%3A')}`;

function toMatch({ codec, destination }: Omit<Candidate, 'rank'>, url: AppUrl, args: Args): Match {
  const { route, options } = destination;
  if (codec !== destination.codec) {
    // A deep link matched, and the entry gets the destination's own URL instead.
    const own = { codec: destination.codec, destination };
    const ownUrl = parseAppUrl(own.codec.write(args) + url.hash);
    return toMatch(own, ownUrl, own.codec.read(ownUrl) as Args);
  }
  // Literals match in any case, and take the case that the route has.
  const segments = url.segments.map((part, index) => {
    const segment = codec.segments[index];
    return segment?.kind === 'literal' ? segment.name : part;
  });
  const isPage = !!options.pages;
  const routeKey = isPage && route.includes(WILDCARD) ? formatPath(segments) : route;
  return { destination, args, url: formatAppUrl({ ...url, segments }, isPage), routeKey };
}

/** Returns the best match, or else text for an error: why the nearest route, if any, did not match. */
function search(tree: RouteTree<Candidate>, url: AppUrl): Match | string {
  let reason = '';
  for (const candidate of tree.find(url.segments)) {
    const args = candidate.codec.read(url);
    if (typeof args !== 'string') return toMatch(candidate, url, args);
    reason ||= `: in "${candidate.codec.pattern}", ${args}`;
  }
  return reason;
}

/**
 * An app's destinations and graphs, ready for matching URLs. A faulty one is reported and left out,
 * though without `checks` only one that cannot be read at all is noticed. A table does not change
 * once it is built: new destinations get a new table.
 */
export class RouteTable {
  readonly destinations = new Map<string, Destination>();
  readonly graphs = new Map<string, Graph>();
  readonly tabs: Graph[] = [];
  readonly #paths = new RouteTree<Candidate>();
  /** The deep links that have a scheme. */
  readonly #externalLinks = new RouteTree<Candidate>();
  readonly #report: (error: unknown) => void;
  readonly #checks: DeclarationChecks | undefined;

  constructor(
    members: GraphOptions['destinations'],
    report: (error: unknown) => void,
    checks?: DeclarationChecks,
  ) {
    this.#checks = checks;
    this.#report = report;
    this.#addMembers(members, []);
  }

  /** Matches an app URL, which may be relative to `from`. Throws if it is malformed or unknown. */
  match(url: string, from?: string): Match {
    const found = this.#search(url, from);
    if (typeof found !== 'string') return found;
    throw new SegueError(
      'no-route',
      `No destination matches "${url}"${found}. Correct the URL, or declare its route or route="*".`,
    );
  }

  /** Like `match()`, but returns `undefined` instead of throwing. */
  find(url: string, from?: string): Match | undefined {
    try {
      const found = this.#search(url, from);
      return typeof found === 'string' ? undefined : found;
    } catch {
      return undefined;
    }
  }

  /** Finds the destination that lists a link such as `myapp://place/7` among its deep links. */
  findExternalLink(link: string): Match | undefined {
    const found = search(this.#externalLinks, parseAppUrl(linkToPath(link)));
    return typeof found === 'string' ? undefined : found;
  }

  /**
   * Finds the app's first screen: `start`, or else `/`, the first tab or the first static route. It
   * is the not-found screen only if none of those has a destination of its own.
   */
  findStart(start: RouteLike | undefined): Match | undefined {
    const firstStatic = [...this.destinations.keys()].find(isStaticRoute);
    let notFound: Match | undefined;
    for (const url of [start && urlOf(start), '/', this.tabs[0]?.start, firstStatic]) {
      const match = url ? this.find(url) : undefined;
      if (isFound(match)) return match;
      notFound ??= match;
    }
    return notFound;
  }

  /** Searches the app's paths, where a graph's route leads to the graph's start. */
  #search(text: string, from: string | undefined): Match | string {
    const url = parseAppUrl(text, from);
    const found = search(this.#paths, url);
    // A graph's route is static, so it wins over a destination whose route has arguments.
    if (typeof found !== 'string' && isStaticRoute(found.destination.route)) return found;
    const start = this.graphs.get(formatPath(url.segments))?.start;
    if (!start) return found;
    return search(this.#paths, parseAppUrl(start.includes('?') ? start : start + url.search));
  }

  /** Adds destinations and graphs, and returns every destination among or inside them. */
  #addMembers(members: GraphOptions['destinations'], graphs: readonly Graph[]): Destination[] {
    return members.flatMap((options) => {
      const add = () =>
        options && typeof options === 'object' && 'destinations' in options
          ? this.#addGraph(options, graphs)
          : this.#addDestination(options, graphs);
      return tryOrReport(add, this.#report) ?? [];
    });
  }

  #addDestination(options: DestinationOptions, graphs: readonly Graph[]): Destination | undefined {
    this.#checks?.checkDestination(options);
    const { route, args, deepLinks } = options;
    if (typeof route === 'string' && !route.trim()) return undefined;
    const declaredArgs = {
      ...(typeof args === 'string' ? parseArgs(args) : args),
      ...(typeof route === 'string' ? {} : route.args),
    };
    const codec = this.#createCodec(patternOf(route), declaredArgs);
    // A mistyped presentation is only reported, so that the app does not lose the route.
    const presentation = tryOrReport(
      () =>
        parseKeyword(
          'presentation',
          options.presentation,
          Object.keys(PRESENTATIONS) as Presentation[],
        ),
      this.#report,
    );
    const destination: Destination = {
      route: codec.pattern,
      codec,
      options,
      presentation: presentation ?? 'screen',
      graphs,
      tab: this.#tabAmong(graphs),
    };
    if (!this.#addCandidate(this.#paths, codec, destination)) return undefined;
    this.destinations.set(destination.route, destination);

    const links = typeof deepLinks === 'string' ? deepLinks.split(/[\s,;]+/) : deepLinks;
    for (const link of links ?? []) {
      if (link) tryOrReport(() => this.#addDeepLink(link, declaredArgs, destination), this.#report);
    }
    return destination;
  }

  #addDeepLink(link: string, args: Record<string, Arg>, destination: Destination): void {
    const isExternal = hasScheme(link);
    const codec = this.#createCodec(isExternal ? linkToPath(link) : link, args);
    this.#addCandidate(isExternal ? this.#externalLinks : this.#paths, codec, destination);
  }

  /** Returns whether it was added, which it is not if an earlier one takes the same URLs. */
  #addCandidate(tree: RouteTree<Candidate>, codec: RouteCodec, destination: Destination): boolean {
    const rank = rankOf(codec);
    const bucket = tree.bucketFor(codec.segments);
    const duplicate = bucket.find(
      (other) => other.codec.pattern === codec.pattern || other.rank === rank,
    );
    if (duplicate) {
      this.#checks?.refuseDuplicate(codec.pattern, duplicate.codec.pattern);
    } else {
      const index = bucket.findLastIndex((other) => other.rank < rank) + 1;
      bucket.splice(index, 0, { codec, destination, rank });
    }
    return !duplicate;
  }

  #createCodec(pattern: string, args: Record<string, Arg>): RouteCodec {
    this.#checks?.checkRoute(pattern, args);
    return new RouteCodec(pattern, args);
  }

  #addGraph(options: GraphOptions, outerGraphs: readonly Graph[]): Destination[] {
    const graph: Graph = { route: options.route ? patternOf(options.route) : '', options };

    const hasOwnRoute = graph.route && !this.graphs.has(graph.route);
    if (hasOwnRoute) this.graphs.set(graph.route, graph);
    const outerTab = this.#tabAmong(outerGraphs);
    if (options.tab && hasOwnRoute && !outerTab) this.tabs.push(graph);

    const destinations = this.#addMembers(options.destinations ?? [], [...outerGraphs, graph]);
    const routes = destinations.map(({ route }) => route);
    graph.start = this.#findGraphStart(graph, routes);
    const errors = this.#checks?.findGraphErrors(this, graph, routes, outerTab);
    for (const error of errors ?? []) this.#report(error);
    return destinations;
  }

  /** The URL of the graph's `start` option, or else of its own route or its first static one. */
  #findGraphStart(graph: Graph, routes: readonly string[]): string | undefined {
    const urlInGraph = (url: string) => {
      const match = this.find(url);
      return match?.destination.graphs.includes(graph) ? match.url : undefined;
    };

    const { start, route: writtenRoute } = graph.options;
    if (start) {
      const pattern = patternOf(start);
      // A start such as `/trips/:id/plan` has no URL of its own: it takes arguments from a child.
      if (!isStaticRoute(pattern) && routes.includes(pattern)) return undefined;
      const url = urlInGraph(urlOf(start));
      if (url) return url;
    }
    // A server's URL keeps the trailing slash with which the graph's route was written.
    const hasSlash = typeof writtenRoute === 'string' && /[^/]\/\s*$/.test(writtenRoute);
    const ownUrl = graph.route + (hasSlash ? '/' : '');
    for (const route of [ownUrl, ...routes].filter(isStaticRoute)) {
      const url = urlInGraph(route);
      if (url) return url;
    }
    return undefined;
  }

  #tabAmong(graphs: readonly Graph[]): Graph | undefined {
    return graphs.find((graph) => this.tabs.includes(graph));
  }
}
