import { parseKeyword } from '../../support/attribute-values.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';
import type { DestinationOptions, GraphOptions, Presentation } from '../types.js';
import { formatAppUrl, formatPath, hasScheme, parseAppUrl, type AppUrl } from './app-url.js';
import { textArg } from './arg-types.js';
import { parseArgs } from './parse-args.js';
import { NOT_FOUND } from './pattern.js';
import { RouteCodec, type Args } from './route-codec.js';
import { RouteTree } from './route-tree.js';
import { patternOf, urlOf } from './route.js';

export interface Graph {
  readonly route: string;
  readonly options: GraphOptions;
  /** The app URL at which it opens. */
  start?: string;
}

export interface Destination {
  readonly route: string;
  readonly codec: RouteCodec;
  readonly options: DestinationOptions;
  readonly presentation: Presentation;
  /** The graphs around it, outermost first. */
  readonly graphs: readonly Graph[];
  readonly tab: Graph | undefined;
}

export interface Match {
  readonly destination: Destination;
  readonly args: Args;
  /** The URL in its one spelling. */
  readonly url: string;
}

/** A destination's own pattern, or one of its deep links. */
interface Way {
  codec: RouteCodec;
  destination: Destination;
  /** Sorts the ways of one shape, narrowest types first. Ways of one rank take the same URLs. */
  rank: string;
}

const PRESENTATIONS = ['screen', 'dialog', 'sheet', 'detail'] as const;

function rankOf({ segments, specs }: RouteCodec): string {
  const types = segments
    .filter(({ kind }) => kind !== 'literal')
    .map(({ name }) => (specs.get(name) ?? textArg.string.spec).type);
  return [...types.map(({ breadth }) => breadth), ...types.map(({ name }) => name)].join();
}

/** An outside link as a path, with its scheme and host as the first segments. */
const asPath = (link: string) => `/${link.replace(/:\/*/, '/').replace(/:(?=\d)/, '%3A')}`;

/** Whether a route needs no arguments in its path. */
export const isPlain = (route: string): boolean => !/[:*]/.test(route);

export const isNotFound = (match: Match): boolean => match.destination.route === NOT_FOUND;

/** The destinations and graphs of an app. One that is faulty is reported and left out. */
export class RouteTable {
  readonly destinations = new Map<string, Destination>();
  readonly graphs = new Map<string, Graph>();
  readonly tabs: Graph[] = [];
  readonly #paths = new RouteTree<Way>();
  readonly #outsideLinks = new RouteTree<Way>();
  readonly #report: (error: unknown) => void;

  constructor(members: GraphOptions['destinations'], report: (error: unknown) => void) {
    this.#report = report;
    this.#addAll(members, []);
  }

  /** The destination for an app URL. A graph's route leads to the graph's start. */
  match(text: string, from?: string): Match {
    const url = parseAppUrl(text, from);
    let found = this.#search(this.#paths, url);
    const start = this.graphs.get(formatPath(url.segments))?.start;
    // A graph's route is spelled out, so it is more specific than a route with arguments.
    if (start && (typeof found === 'string' || !isPlain(found.destination.route))) {
      found = this.#search(
        this.#paths,
        parseAppUrl(start.includes('?') ? start : start + url.search),
      );
    }
    if (typeof found !== 'string') return found;
    throw new SegueError(
      'no-route',
      `No destination matches "${text}"${found}. Correct the URL, or declare its route or route="*".`,
    );
  }

  /** As `match`, for callers that have another way when the URL is bad or unknown. */
  find(text: string, from?: string): Match | undefined {
    try {
      return this.match(text, from);
    } catch {
      return undefined;
    }
  }

  /** The destination that lists a link such as `myapp://place/7` among its deep links. */
  findOutsideLink(link: string): Match | undefined {
    const found = this.#search(this.#outsideLinks, parseAppUrl(asPath(link)));
    return typeof found === 'string' ? undefined : found;
  }

  /** The best match or, as text, why the nearest route did not match. */
  #search(tree: RouteTree<Way>, url: AppUrl): Match | string {
    let reason = '';
    for (const { codec, destination } of tree.find(url.segments)) {
      const args = codec.read(url);
      if (typeof args === 'string') {
        reason ||= `: in "${codec.pattern}", ${args}`;
      } else if (codec === destination.codec) {
        const path = url.segments.map((part, index) => {
          const segment = codec.segments[index];
          return segment?.kind === 'literal' ? segment.name : part;
        });
        return { destination, args, url: formatAppUrl({ ...url, segments: path }) };
      } else {
        const own = destination.codec.write(args) + url.hash;
        return { destination, args: destination.codec.read(parseAppUrl(own)) as Args, url: own };
      }
    }
    return reason;
  }

  #addAll(members: GraphOptions['destinations'], graphs: readonly Graph[]): Destination[] {
    return members.flatMap((options) => {
      const add = () =>
        options && typeof options === 'object' && 'destinations' in options
          ? this.#addGraph(options, graphs)
          : this.#addDestination(options, graphs);
      return tryOrReport(add, this.#report) ?? [];
    });
  }

  #addDestination(options: DestinationOptions, graphs: readonly Graph[]): Destination {
    const { route, args, deepLinks } = options ?? {};
    if (!route || (typeof route === 'string' && !route.trim())) {
      const mend = 'Give it one, as in { route: "/" } or route="/".';
      throw new SegueError('bad-route', `A destination has no route. ${mend}`);
    }
    const declared = {
      ...(typeof args === 'string' ? parseArgs(args) : args),
      ...(typeof route === 'string' ? {} : route.args),
    };
    const codec = new RouteCodec(patternOf(route), declared);
    // A mistyped one does not cost the app its route.
    const presentation = tryOrReport(
      () => parseKeyword('presentation', options.presentation, PRESENTATIONS),
      this.#report,
    );
    const destination: Destination = {
      route: codec.pattern,
      codec,
      options,
      presentation: presentation ?? 'screen',
      graphs,
      tab: graphs.find((graph) => this.tabs.includes(graph)),
    };
    this.#addWay(this.#paths, codec, destination);
    this.destinations.set(destination.route, destination);

    const links = typeof deepLinks === 'string' ? deepLinks.split(/[\s,;]+/) : deepLinks;
    for (const link of links ?? []) {
      if (!link) continue;
      tryOrReport(() => {
        const outside = hasScheme(link);
        const alias = new RouteCodec(outside ? asPath(link) : link, declared);
        this.#addWay(outside ? this.#outsideLinks : this.#paths, alias, destination);
      }, this.#report);
    }
    return destination;
  }

  #addWay(tree: RouteTree<Way>, codec: RouteCodec, destination: Destination): void {
    const rank = rankOf(codec);
    const bucket = tree.bucket(codec.segments);
    const twin = bucket.find(
      (other) => other.codec.pattern === codec.pattern || other.rank === rank,
    );
    if (twin) {
      throw new SegueError(
        'duplicate-route',
        `The route "${codec.pattern}" takes the same URLs as "${twin.codec.pattern}". Remove one, or change its path.`,
      );
    }
    const at = bucket.findLastIndex((other) => other.rank < rank) + 1;
    bucket.splice(at, 0, { codec, destination, rank });
  }

  #addGraph(options: GraphOptions, around: readonly Graph[]): Destination[] {
    const graph: Graph = { route: options.route ? patternOf(options.route) : '', options };
    const complain = (problem: string) =>
      this.#report(new SegueError('bad-graph', `The graph "${graph.route}" ${problem}`));

    const isNamed = graph.route && !this.graphs.has(graph.route);
    if (isNamed) this.graphs.set(graph.route, graph);
    else complain('has no route of its own. Give each graph a different one.');
    const outerTab = around.find((outer) => this.tabs.includes(outer));
    if (options.tab && outerTab) {
      complain(`is a tab inside the tab "${outerTab.route}". Move it out, or remove its "tab".`);
    } else if (options.tab && isNamed) {
      this.tabs.push(graph);
    }

    const members = this.#addAll(options.destinations ?? [], [...around, graph]);
    const within = (url: string) => {
      const match = this.find(url);
      return match?.destination.graphs.includes(graph) ? match.url : undefined;
    };
    const routes = members.map(({ route }) => route);
    const named = options.start && patternOf(options.start);
    // A start such as `/trips/:id/plan` has no URL of its own: it takes arguments from a child.
    if (!named || isPlain(named) || !routes.includes(named)) {
      graph.start = options.start ? within(urlOf(options.start)) : undefined;
      if (named && !graph.start && members.length) {
        complain(
          `starts at "${named}", which is not among its routes. Use one of: ${routes.join(', ')}.`,
        );
      }
      for (const route of [graph.route, ...routes].filter(isPlain)) graph.start ??= within(route);
    }
    if (options.tab && !graph.start && members.length) {
      complain('has no screen that opens without arguments. Set its start to a whole URL.');
    }
    return members;
  }
}
