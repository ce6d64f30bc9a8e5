import { watchSwipeBack } from '../../gestures/swipe-back.js';
import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { createNav } from '../../navigation/nav.js';
import { NavigatorCore } from '../../navigation/navigator-core.js';
import { withParents } from '../../navigation/routes/parents.js';
import type { Entry, Nav } from '../../navigation/types.js';
import { sourceOf } from '../../screens/content/destination-source.js';
import { hideUnused } from '../../screens/content/screen-pool.js';
import { NavigationEvent, reportTo } from '../../screens/events.js';
import type { HostView, Link, TabView } from '../../screens/hosts.js';
import { addHost, hostsChanged } from '../../screens/hosts.js';
import { linkCommand } from '../../screens/links/link-command.js';
import { watchLinks } from '../../screens/links/links.js';
import { normalizeKeyword } from '../../support/attribute-values.js';
import { Listeners } from '../../support/listeners.js';
import { whenParsed } from '../../support/when-parsed.js';
import type { NavGraph } from '../nav-graph/nav-graph.js';
import { checkMarkup } from './check-markup.js';
import { HostHistory } from './host-history.js';
import { HostScreens } from './host-screens.js';
import { hostSettings } from './host-settings.js';
import type { NavHost } from './nav-host.js';
import { flatten, readMembers, sameShape, type Member } from './read-members.js';

/** Joins a `<nav-host>`'s navigator to its children, its screens and the browser's history. */
export class HostController implements HostView {
  readonly element: NavHost;
  readonly nav: Nav;
  readonly screens: HostScreens;
  readonly #core: NavigatorCore;
  readonly #history: HostHistory;
  readonly #watchers = new Listeners<void>((error) => this.#core.report(error));
  readonly #waiters: (() => void)[] = [];
  #members: Member[] = [];
  #start: NavHost['start'];
  #isStarted = false;
  #isReading = false;
  /** The URL that the page was opened at, while no destination takes it. */
  #wanted: string | undefined;
  #unlist: (() => void) | undefined;
  #unwatchSwipe: (() => void) | undefined;

  constructor(element: NavHost) {
    this.element = element;
    const core = (this.#core = new NavigatorCore({
      onError: (error) => reportTo(element, error),
      allows: (change) =>
        element.dispatchEvent(new NavigationEvent('beforenavigate', element, change)),
      retire: (visits) => this.screens.presenter.retire(visits),
      toAppUrl: (link) => (link.origin === location.origin ? history.read(link) : undefined),
    }));
    const onIdle = () => this.#checkSettled();
    const history: HostHistory = (this.#history = new HostHistory(element, core, {
      onIdle,
      onFragment: (fragment, isTraversal) => this.screens.showFragment(fragment, isTraversal),
      beforeSave: () => this.screens.rememberScroll(),
    }));
    this.screens = new HostScreens(core, {
      settings: hostSettings(element, history, (error) => core.report(error)),
      onIdle,
      onChange: () => this.#watchers.emit(),
    });
    this.nav = createNav(core, (url) => history.href(url));
    core.subscribers.add(() => this.#watchers.emit());
  }

  get ownsHistory(): boolean {
    return this.#history.isOwner;
  }

  get tabs(): TabView[] {
    return this.#core.table.tabs.map(({ route, options }) => {
      const { label, icon, badge } = (options as Member).source as NavGraph;
      return { route, label: label ?? '', icon: icon ?? '', badge: badge?.toString() ?? null };
    });
  }

  get shown(): StackEntry[] {
    return this.screens.presenter.shown.map(({ visit }) => visit);
  }

  get isScrolled(): boolean {
    return this.screens.isScrolled;
  }

  get canGoUp(): boolean {
    const { snapshot, table, start } = this.#core;
    const [only, second] = snapshot.stack as StackEntry[];
    return !!second || (!!only && withParents(table, only.match, start, () => {}).length > 1);
  }

  get settled(): Promise<void> {
    return new Promise((resolve) => {
      this.#waiters.push(resolve);
      this.#checkSettled();
    });
  }

  hidesAppBar(entry: Entry): boolean {
    return normalizeKeyword(sourceOf(entry as StackEntry).appBar ?? '') === 'hidden';
  }

  scrollToTop(): void {
    this.screens.scrollToTop();
  }

  knows(route: string): boolean {
    return this.#history.knows(route);
  }

  claim(link: URL): string | undefined {
    const url = this.#history.read(link);
    return url !== undefined && this.knows(url) ? url : undefined;
  }

  follow(link: Link): void {
    void this.#core.reporting(this.#core.dispatch(linkCommand(link, this.#core, this.shown)));
  }

  watch(listener: () => void): () => void {
    return this.#watchers.add(listener);
  }

  connect(): void {
    this.#unlist = addHost(this);
    watchLinks();
    this.#history.connect();
    if (this.#isStarted) this.screens.connect();
    this.updateSwipe();
    this.membersChanged();
  }

  disconnect(): void {
    this.#history.disconnect();
    this.screens.disconnect();
    this.updateSwipe();
    this.#unlist?.();
    watchLinks();
  }

  updateSwipe(): void {
    const { element } = this;
    this.#unwatchSwipe?.();
    this.#unwatchSwipe =
      element.swipeBack && element.isConnected
        ? watchSwipeBack(element, this.#core, this.screens.presenter)
        : undefined;
  }

  /** Reads the children again, once the script that is changing them has finished. */
  membersChanged(): void {
    if (this.#isReading) return;
    this.#isReading = true;
    whenParsed(() => {
      this.#isReading = false;
      if (this.element.isConnected) this.#read();
      this.#checkSettled();
    });
  }

  #read(): void {
    const core = this.#core;
    const members = readMembers(this.element);
    const sources = flatten(members).filter((member) => !('destinations' in member));
    // A framework has yet to give a destination from the server its guard and its content. Or WebKit
    // has run this between the host's connection and its children's, which will ask again.
    const isEarly = sources.some(
      ({ source }) => source.hasAttribute('defer-hydration') || !source.renderRoot,
    );
    if (!sources.length || isEarly) return;
    const start = this.element.start ?? undefined;
    if (start !== this.#start || !sameShape(members, this.#members)) {
      this.#members = members;
      this.#start = start;
      for (const { source } of sources) hideUnused(source);
      for (const { source } of flatten(members)) checkMarkup(source, (error) => core.report(error));
      core.configure({ destinations: members, start });
      if (!core.snapshot.current && !core.isBusy) this.#begin();
      else this.#openWanted();
    }
    this.screens.refresh();
  }

  #begin(): void {
    const core = this.#core;
    if (!core.table.destinations.size) return;
    if (this.#isStarted) return core.begin();
    this.#isStarted = true;
    const actions = this.#history.start(!!this.#start);
    const link = actions.find((action) => action.type === 'open')?.uri;
    this.#wanted = link !== undefined && !this.knows(link) ? link : undefined;
    // Listeners are told after history, so that they find the new URL in the address bar.
    core.commits.add((change) => {
      if (change.from && change.command.action.type !== 'rematch') this.#wanted = undefined;
      this.element.dispatchEvent(new NavigationEvent('navchange', this.element, change));
    });
    this.screens.connect();
    core.begin(...actions);
    hostsChanged();
  }

  /** Takes the deep link that a destination has come too late for, unless the user has moved on. */
  #openWanted(): void {
    const uri = this.#wanted;
    if (uri === undefined || !this.knows(uri)) return;
    this.#wanted = undefined;
    const { current } = this.#core.snapshot;
    if (current?.url === this.#core.table.find(uri)?.url) return;
    const action = { type: 'open', uri } as const;
    void this.#core.reporting(this.#core.dispatch({ action, transition: 'none' }));
  }

  #checkSettled(): void {
    if (!this.#waiters.length) return;
    // What finishes one piece of work often starts the next, within the same run of script.
    queueMicrotask(() => {
      const { presenter } = this.screens;
      const { snapshot, isBusy } = this.#core;
      const loads = (snapshot.visible as StackEntry[]).flatMap(({ loading }) => loading ?? []);
      if (loads.length) return void Promise.all(loads).then(() => this.#checkSettled());
      if (this.#isReading || isBusy || presenter.isBusy || this.#history.isBusy) return;
      for (const resolve of this.#waiters.splice(0)) resolve();
    });
  }
}
