import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { createNav } from '../../navigation/nav.js';
import { NavigatorCore, type Commit } from '../../navigation/navigator-core.js';
import { withParents } from '../../navigation/routes/parents.js';
import { isNotFound } from '../../navigation/routes/route-table.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Entry, Nav } from '../../navigation/types/index.js';
import type { PageSource } from '../../navigation/types/pages.js';
import { createPages } from '../../screens/content/create-pages.js';
import { hideIfUnused } from '../../screens/content/destination-frames.js';
import { sourceOf } from '../../screens/content/destination-source.js';
import { entriesOf } from '../../screens/content/screen.js';
import { NavigationEvent, dispatchNavError } from '../../screens/events.js';
import type { BarAttributes, HostRun, HostView, Link, TabView } from '../../screens/hosts.js';
import { addHost, notifyHostWatchers, removeHost } from '../../screens/hosts.js';
import type { Pane } from '../../screens/layout/page-frame.js';
import { linkCommand } from '../../screens/links/link-command.js';
import { updateLinkListeners } from '../../screens/links/links.js';
import { normalizeKeyword } from '../../support/attribute-values.js';
import { withFeature } from '../../support/lazy-feature.js';
import { Listeners } from '../../support/listeners.js';
import { whenParsed } from '../../support/when-parsed.js';
import { hideWrongHome } from './early-screen.js';
import { HostHistory } from './host-history.js';
import { HostScreens } from './host-screens.js';
import { screenSettingsOf, type HostElement } from './host-settings.js';
import { hostExtras } from './lazy.js';
import {
  flattenMembers,
  giveSameTable,
  isGraph,
  readMembers,
  type DestinationMember,
  type GraphMember,
  type Member,
} from './read-members.js';

/**
 * Joins a `<nav-host>`'s navigator to its children, its screens and the browser's history. It is
 * also the `HostView` through which bars and links see the host.
 */
export class HostController implements HostView {
  readonly element: HostElement;
  readonly nav: Nav;
  readonly screens: HostScreens;
  readonly #core: NavigatorCore;
  readonly #history: HostHistory;
  readonly #report = (error: unknown) => this.#core.report(error);
  readonly #watchers = new Listeners<void>(this.#report);
  /** The functions that resolve the pending promises of `settled`. */
  readonly #settledResolvers: (() => void)[] = [];
  /** The members and the `start` that the route table was built from. */
  #members: readonly Member[] = [];
  #start: RouteLike | undefined;
  #pages: PageSource | undefined;
  #isStarted = false;
  #isReadScheduled = false;
  /** The URL that the page was opened at, for as long as no destination matches it. */
  #unmatchedDeepLink: string | undefined;

  constructor(element: HostElement) {
    const onIdle = () => this.#checkSettled();
    const onChange = () => this.#watchers.emit();
    this.element = element;
    this.#core = new NavigatorCore({
      onError: (error) => dispatchNavError(element, error),
      beforeNavigate: (navigation) =>
        element.dispatchEvent(new NavigationEvent('beforenavigate', element, navigation)),
      deferDisposal: (entries) => this.screens.presenter.retire(entries),
      toAppUrl: (link) =>
        link.origin === location.origin ? this.#history.toAppUrl(link) : undefined,
    });
    this.#history = new HostHistory(element, this.#core, {
      onIdle,
      onFragment: (fragment, isTraversal) =>
        this.screens.withExtras(({ scroll }) => scroll.showFragment(fragment, isTraversal)),
      beforeSave: () => this.screens.presenter.frames.rememberScroll(),
    });
    const settings = screenSettingsOf(element, this.#history);
    this.screens = new HostScreens(element, this.#core, settings, { onIdle, onChange });
    this.nav = createNav(
      this.#core,
      (url) => this.#history.toHref(url),
      (destination) => this.screens.presenter.modules.preload(destination),
    );
    this.#core.subscribers.add(onChange);
  }

  get ownsHistory(): boolean {
    return this.#history.isOwner;
  }

  get tabs(): TabView[] {
    const { table } = this.#core;
    return table.tabs.map(({ route, start = route, options }) => {
      const { label, icon, badge } = (options as GraphMember).source;
      const url = table.find(start)?.destination.options.pages ? start : route;
      return { route, url, label: label ?? '', icon: icon ?? '', badge: badge?.toString() ?? null };
    });
  }

  get shown(): StackEntry[] {
    return entriesOf(this.screens.presenter.shown);
  }

  get displayed(): StackEntry[] {
    return entriesOf(this.screens.presenter.frames.screens);
  }

  get run(): HostRun | null {
    return this.screens.presenter.run;
  }

  get isScrolled(): boolean {
    return this.scrolledPages.length > 0;
  }

  get scrolledPages(): Entry[] {
    return this.screens.extras?.scroll.scrolledPages ?? [];
  }

  get widthProbe(): Element {
    return this.screens.size.probe;
  }

  get canGoUp(): boolean {
    const { snapshot, table, start } = this.#core;
    const [root, ...rest] = snapshot.stack as readonly StackEntry[];
    if (!root) return false;
    return rest.length > 0 || withParents(table, root.match, start, () => {}).length > 1;
  }

  /** Resolves when nothing is loading, moving or waiting on history. */
  get settled(): Promise<void> {
    return new Promise((resolve) => {
      this.#settledResolvers.push(resolve);
      this.#checkSettled();
    });
  }

  hidesAppBar(entry: Entry): boolean {
    return normalizeKeyword(sourceOf(entry as StackEntry).appBar ?? '') === 'hidden';
  }

  destinationOf(entry: Entry): BarAttributes {
    return sourceOf(entry as StackEntry);
  }

  paneOf(entry: Entry): Pane | undefined {
    return this.screens.presenter.frames.paneOf(entry as StackEntry);
  }

  scrollToTop(): void {
    this.screens.withExtras(({ scroll }) => scroll.scrollToTop('smooth'));
  }

  knows(route: string): boolean {
    const match = this.#core.table.find(route, this.#core.snapshot.current?.url);
    return match !== undefined && !isNotFound(match);
  }

  claim(link: URL): string | undefined {
    const url = this.#history.toAppUrl(link);
    return url !== undefined && this.knows(url) ? url : undefined;
  }

  follow(link: Link): void {
    const core = this.#core;
    void core.reportRejection(core.dispatch(linkCommand(link, core, this.shown)));
  }

  watch(listener: () => void): () => void {
    return this.#watchers.add(listener);
  }

  connect(): void {
    addHost(this);
    updateLinkListeners();
    this.#history.connect();
    if (this.#isStarted) this.screens.connect();
    this.scheduleRead();
  }

  disconnect(): void {
    this.#history.disconnect();
    this.screens.disconnect();
    removeHost(this);
    updateLinkListeners();
  }

  /**
   * Reads the host's members again, once the parser or script that is changing them has finished.
   */
  scheduleRead(): void {
    if (!this.#isStarted) hideWrongHome(this.element);
    if (this.#isReadScheduled) return;
    this.#isReadScheduled = true;
    whenParsed(() => {
      this.#isReadScheduled = false;
      if (this.element.isConnected) this.#read();
      this.#checkSettled();
    });
  }

  #read(): void {
    const members = readMembers(this.element);
    const destinations = flattenMembers(members).filter(
      (member): member is DestinationMember => !isGraph(member),
    );
    for (const member of destinations) {
      if (member.fetch) member.pages = this.#pages ??= createPages(this, this.#core);
    }
    if (!destinations.length || !destinations.every(isReady)) return;

    const start = this.element.start ?? undefined;
    if (start !== this.#start || !giveSameTable(members, this.#members)) {
      this.#members = members;
      this.#start = start;
      for (const { source } of destinations) {
        const hide = () => hideIfUnused(source);
        // What the server rendered stays up while the first screen's guards and data are awaited.
        if (source.initial && !this.shown.length) {
          this.element.addEventListener('naventer', hide, { once: true });
        } else hide();
      }
      this.#configure();
    }
    this.screens.refresh();
  }

  #checkMarkup(): void {
    withFeature(hostExtras, (code) => code.checkMarkup(this.#core, this.#members, this.#start));
  }

  /** Gives the navigator its route table, and a first stack if it has none. */
  #configure(): void {
    const core = this.#core;
    // The mistakes are left for the checks of the markup to report, along with those that they find.
    core.configure({ destinations: this.#members, start: this.#start }, () => {});
    this.#checkMarkup();

    if (core.snapshot.current || core.isBusy) return this.#openUnmatchedDeepLink();
    if (!core.table.destinations.size) return;
    // A host that has started but has no stack found no screen last time. It may find one now.
    if (this.#isStarted) core.begin();
    else this.#startUp();
  }

  #startUp(): void {
    this.#isStarted = true;
    const actions = this.#history.start();
    const { deepLink } = this.#history;
    if (deepLink !== undefined && !this.knows(deepLink)) this.#unmatchedDeepLink = deepLink;
    // This is added after history's own listener, so that the app finds the new URL in the address
    // bar.
    this.#core.commits.add((commit) => this.#handleCommit(commit));
    this.screens.connect();
    this.#core.begin(...actions);
    notifyHostWatchers();
  }

  #handleCommit(commit: Commit): void {
    const hasUserMovedOn = commit.from && commit.command.action.type !== 'rematch';
    if (hasUserMovedOn) this.#unmatchedDeepLink = undefined;
    this.element.dispatchEvent(new NavigationEvent('navchange', this.element, commit));
  }

  /** Opens the URL that the page was opened at, if its destination has only now been added. */
  #openUnmatchedDeepLink(): void {
    const core = this.#core;
    const uri = this.#unmatchedDeepLink;
    if (uri === undefined || !this.knows(uri)) return;
    this.#unmatchedDeepLink = undefined;
    // A not-found screen at that URL has already been matched again.
    if (core.snapshot.current?.url === core.table.find(uri)?.url) return;
    void core.reportRejection(core.dispatch({ action: { type: 'open', uri }, transition: 'none' }));
  }

  #checkSettled(): void {
    if (!this.#settledResolvers.length) return;
    // What finishes one piece of work often starts the next, within the same run of script.
    queueMicrotask(() => {
      const visible = this.#core.snapshot.visible as readonly StackEntry[];
      const loads = visible.flatMap(({ loading }) => loading ?? []);
      if (loads.length) {
        void Promise.all(loads).then(() => this.#checkSettled());
      } else if (!this.#isBusy) {
        for (const resolve of this.#settledResolvers.splice(0)) resolve();
      }
    });
  }

  get #isBusy(): boolean {
    return (
      this.#isReadScheduled ||
      this.#core.isBusy ||
      this.screens.presenter.isBusy ||
      this.#history.isBusy
    );
  }
}

/** Whether a destination can be used yet. One that cannot tells the host when it can. */
function isReady({ source, fetch, pages }: DestinationMember): boolean {
  // Until `<nav-page>` is defined, the browser goes on handling the site's links and forms.
  if (fetch && !pages) return false;
  // A framework has yet to give a destination from the server its guard and its content.
  if (source.hasAttribute('defer-hydration')) return false;
  // WebKit can run a microtask between the host's `connectedCallback` and those of its children.
  return source.renderRoot !== undefined;
}
