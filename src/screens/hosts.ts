// The page-wide lists through which bars, links and framework helpers find a `<nav-host>`.
//
// Every copy of the package on the page shares these lists, so a bar of one version may be reading
// a host of another. No member of the interfaces in this file may be renamed or change its meaning,
// and a new one must be optional. A different shape needs a new, versioned key.
import type { Run } from '../motion/screen-change/index.js';
import type { Entry, Nav, TransitionChoice } from '../navigation/types/index.js';
import { composedAncestors } from '../support/composed-tree.js';
import { pageWide } from '../support/page-wide.js';

/** A tab, as a `<nav-bar>` draws it. */
export interface TabView {
  readonly route: string;
  /** Where its link leads. A server knows the URL of the tab's first page, but not its route. */
  readonly url?: string;
  readonly label: string;
  readonly icon: string;
  /** The badge's text: `null` for no badge, and `''` for a dot. */
  readonly badge: string | null;
}

/** A request to navigate that came from a press on the page. */
export interface Link {
  /** The element that was pressed. It carries the `data-route-…` options. */
  readonly element: Element;
  /** An app URL, `back` or `up`. */
  readonly route: string;
  /** The transition to use unless `data-route-transition` names one. */
  readonly transition?: TransitionChoice;
}

/** A host's transition, with which a bar's own animations can keep time. */
export interface HostRun extends Run {
  /** It is there from when the run is ready until it is over. */
  readonly playback?: {
    readonly duration: number;
    /** An animation whose time and state stand for those of the run. */
    readonly clock: Animation | undefined;
    /** These are called when the run is paused, resumed, sought or reversed. */
    readonly timeListeners: Set<() => void>;
  };
}

/** The properties of a `<nav-destination>` that the bars read, as the page has written them. */
export interface BarAttributes {
  readonly appBar?: string | undefined;
  readonly navBar?: string | undefined;
  readonly hideOnScroll?: string | undefined;
  readonly subtitle?: string | undefined;
}

/** What the tags around a `<nav-host>` know of it. */
export interface HostView {
  readonly element: HTMLElement;
  readonly nav: Nav;
  /** Whether the browser's history follows this host. That is true of one host at most. */
  readonly ownsHistory: boolean;
  readonly tabs: readonly TabView[];
  /** The entries on screen, bottom first. It lags behind `nav.visible` while a screen loads. */
  readonly shown: readonly Entry[];
  /** The entries that the frames show or are moving to. Only a swipe makes them differ from `shown`. */
  readonly displayed?: readonly Entry[];
  /** The transition in progress. When new screens are announced, it is set a microtask later. */
  readonly run?: HostRun | null;
  /** Whether the top `displayed` page, or the pane beside it, is scrolled away from its start. */
  readonly isScrolled: boolean;
  /** Those of the `displayed` pages that are scrolled away from their start. */
  readonly scrolledPages?: readonly Entry[];
  /** An element to observe for the host's width. Unlike the host, it does not grow with the content. */
  readonly widthProbe?: Element;
  /** Whether `nav.up()` has somewhere to go. */
  readonly canGoUp: boolean;
  /** Whether the entry's destination has `app-bar="hidden"`. */
  hidesAppBar(entry: Entry): boolean;
  /** The `<nav-destination>` of an entry. */
  destinationOf?(entry: Entry): BarAttributes;
  /**
   * The pane that one of the `displayed` entries is laid out in. It is `undefined` for an overlay,
   * and for a screen that has the host's whole width. A list beside its placeholder is a `list`.
   */
  paneOf?(entry: Entry): 'list' | 'detail' | undefined;
  /** Scrolls the top screen to its start. */
  scrollToTop(): void;
  /** The app URL that a link leads to, if one of this host's destinations matches it. */
  claim(link: URL): string | undefined;
  /** Whether a destination other than the not-found screen matches this app URL. */
  knows(route: string): boolean;
  /** Navigates as a link asks. A failure fires `naverror`. */
  follow(link: Link): void;
  /**
   * Calls `listener` when any of the above may have changed. For a new screen it is called before
   * that screen is measured, so a bar that changes its size at once makes neither screen jump.
   *
   * @returns A function that removes the listener.
   */
  watch(listener: () => void): () => void;
}

interface HostRegistry {
  /** The connected hosts, by their elements. */
  readonly views: Map<Node, HostView>;
  /** The callbacks of `watchHosts()`. */
  readonly watchers: Set<() => void>;
}

/** For each of Segue's own tags that navigates when pressed, what it asks for at that moment. */
type RouteTagRegistry = WeakMap<EventTarget, () => Omit<Link, 'element'> | undefined>;

const registry = (): HostRegistry =>
  pageWide('hosts', () => ({ views: new Map(), watchers: new Set() }));

/** The tags, such as `<nav-action route>`, that are links without an `href` or a `data-route`. */
export const routeTags = (): RouteTagRegistry => pageWide('route-tags', () => new WeakMap());

/** Lists a host that has been connected. */
export function addHost(view: HostView): void {
  registry().views.set(view.element, view);
  notifyHostWatchers();
}

export function removeHost(view: HostView): void {
  registry().views.delete(view.element);
  notifyHostWatchers();
}

export function notifyHostWatchers(): void {
  for (const watcher of [...registry().watchers]) watcher();
}

/**
 * Calls `watcher` when a host is connected, is disconnected or starts, or gains or loses a bar.
 *
 * @returns A function that removes the watcher.
 */
export function watchHosts(watcher: () => void): () => void {
  const { watchers } = registry();
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

export const allHosts = (): HostView[] => [...registry().views.values()];

/** The view of `node`, if that is a connected `<nav-host>`. */
export const hostFor = (node: Node): HostView | undefined => registry().views.get(node);

/** The hosts that `node` is, or is inside, innermost first. */
export const hostsAround = (node: Node): HostView[] =>
  composedAncestors(node).flatMap((ancestor) => hostFor(ancestor) ?? []);

/** Whether a host is inside another. */
export const isNestedHost = (host: Node): boolean =>
  hostsAround(host).some(({ element }) => element !== host);

/**
 * The host around `node`. For a node outside every host, it is the top-level host with which the
 * node shares the nearest ancestor. The owner of the history wins a tie.
 */
export function nearestHost(node: Node): HostView | undefined {
  const [enclosing] = hostsAround(node);
  if (enclosing) return enclosing;

  const ancestors = composedAncestors(node);
  const distanceTo = (host: HostView) => {
    const hostAncestors = composedAncestors(host.element);
    return ancestors.findIndex((ancestor) => hostAncestors.includes(ancestor));
  };
  const compare = (a: HostView, b: HostView) =>
    distanceTo(a) - distanceTo(b) || Number(b.ownsHistory) - Number(a.ownsHistory);
  return allHosts()
    .filter(({ element }) => !isNestedHost(element))
    .sort(compare)[0];
}
