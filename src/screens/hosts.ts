import type { Entry, Nav, TransitionChoice } from '../navigation/types.js';
import { composedAncestors } from '../support/composed-tree.js';
import { pageWide } from '../support/page-wide.js';

export interface TabView {
  readonly route: string;
  readonly label: string;
  readonly icon: string;
  /** `null` for none, and `''` for a dot. */
  readonly badge: string | null;
}

/** A request to navigate that came from the page. */
export interface Link {
  /** The element that was pressed. It carries the `data-route-…` options. */
  element: Element;
  /** An app URL, `back` or `up`. */
  route: string;
  transition?: TransitionChoice;
}

/** What the tags around a `<nav-host>` know of it. */
export interface HostView {
  readonly element: HTMLElement;
  readonly nav: Nav;
  readonly ownsHistory: boolean;
  readonly tabs: readonly TabView[];
  /** The entries on screen, bottom first. It trails `nav.visible` while a screen loads. */
  readonly shown: readonly Entry[];
  /** Whether the top screen, or the pane beside it, is scrolled away from its start. */
  readonly isScrolled: boolean;
  hidesAppBar(entry: Entry): boolean;
  /** Whether `nav.up()` has somewhere to go. */
  readonly canGoUp: boolean;
  scrollToTop(): void;
  /** The app URL that a link leads to, if one of this host's destinations takes it. */
  claim(link: URL): string | undefined;
  /** Whether a destination other than the not-found screen takes this app URL. */
  knows(route: string): boolean;
  follow(link: Link): void;
  /**
   * Calls `listener` when any of the above may have changed. A new screen is told before it is
   * measured, so a bar that changes its size at once moves neither screen.
   */
  watch(listener: () => void): () => void;
}

const registry = () =>
  pageWide('hosts', () => ({
    views: new Map<Node, HostView>(),
    watchers: new Set<() => void>(),
  }));

/** Lists a connected host. Returns its remover. */
export function addHost(view: HostView): () => void {
  registry().views.set(view.element, view);
  hostsChanged();
  return () => {
    registry().views.delete(view.element);
    hostsChanged();
  };
}

export function hostsChanged(): void {
  for (const watcher of [...registry().watchers]) watcher();
}

/** Calls `watcher` when a host comes, goes or starts. Returns its remover. */
export function watchHosts(watcher: () => void): () => void {
  registry().watchers.add(watcher);
  return () => void registry().watchers.delete(watcher);
}

export const allHosts = (): HostView[] => [...registry().views.values()];

export const hostFor = (node: Node): HostView | undefined => registry().views.get(node);

/** The hosts that `node` is in, innermost first. */
export const hostsAround = (node: Node): HostView[] =>
  composedAncestors(node).flatMap((ancestor) => hostFor(ancestor) ?? []);

/** The host around `node` or, outside every host, the outer one that stands nearest to it. */
export function nearestHost(node: Node): HostView | undefined {
  const [around] = hostsAround(node);
  if (around) return around;
  const ancestors = composedAncestors(node);
  const distance = ({ element }: HostView) => {
    const own = composedAncestors(element);
    return ancestors.findIndex((ancestor) => own.includes(ancestor));
  };
  return allHosts()
    .filter(({ element }) => hostsAround(element).length === 1)
    .sort((a, b) => distance(a) - distance(b) || +b.ownsHistory - +a.ownsHistory)[0];
}

/** Segue's own tags that navigate when pressed, each with what it asks for at that moment. */
export const routeTags = (): WeakMap<EventTarget, () => Omit<Link, 'element'> | undefined> =>
  pageWide('route-tags', () => new WeakMap());
