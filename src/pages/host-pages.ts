import type { Action } from '../navigation/commands/commands.js';
import type { StackEntry } from '../navigation/entries/stack-entry.js';
import type { NavigatorCore } from '../navigation/navigator-core.js';
import { fragmentOf, withoutFragment } from '../navigation/routes/app-url.js';
import { allEntries, isOverlay } from '../navigation/stack/state.js';
import type { Entry, Guard } from '../navigation/types/index.js';
import type { PageCommand, PageSource } from '../navigation/types/pages.js';
import type { EventHost } from '../screens/events.js';
import type { HostView } from '../screens/hosts.js';
import { parseUrl } from '../support/parse-url.js';
import { LoadedPage } from './loaded-page.js';
import { PageScreen } from './page-screen.js';
import { hasSamePath, PageUrls } from './page-urls.js';
import { replaceDocument } from './replace-document.js';
import { noteLoadedAssets } from './response/assets.js';
import { followHead } from './response/head.js';
import { getPage, type Answer } from './response/request.js';

/** An answer, or the reason why none came. */
type Result = Answer | { readonly error: unknown };

/** The actions that lead onwards. The screen that the user is on stays until their page is here. */
const FORWARD_ACTIONS: readonly string[] = ['navigate', 'open', 'selectTab', 'setStack'];

/**
 * Gets the pages of one host's `fetch` destinations.
 *
 * Going forward, `guard()` fetches the page before the stack changes, so that a redirect or a file
 * leaves no trace on it. Going back cannot wait for the network, so there `load()` fetches the page
 * after the change. Either way it is `load()` that gives an answer to its entry.
 */
export class HostPages implements PageSource {
  readonly host: HostView;
  readonly core: NavigatorCore;
  readonly urls: PageUrls;
  readonly #screens = new WeakMap<Entry, PageScreen>();
  /** What has come for the navigation in progress, by app URL. It waits here for its entry. */
  readonly #results = new Map<string, Result>();
  readonly #loadedPage: LoadedPage;

  constructor(host: HostView, core: NavigatorCore) {
    this.host = host;
    this.core = core;
    noteLoadedAssets();
    this.urls = new PageUrls(host, core);
    this.#loadedPage = new LoadedPage(host.element, this.urls);
    core.updates.add(() => this.#handleUpdate());
    followHead(host, (entry) => this.screenOf(entry).page?.head);
  }

  guard({ from, to, signal }: Parameters<Guard>[0], command: PageCommand): ReturnType<Guard> {
    const isNew = !allEntries(this.core.state).includes(to as StackEntry);
    const url = withoutFragment(to.url);
    if (!from || !isNew || !FORWARD_ACTIONS.includes(command.action.type)) return true;
    if (this.#results.has(url)) return true;

    // A link to the page that it is on loads that page again, as it does in a browser.
    const action = command.action as Action;
    const isPlainLink = command.source && action.type === 'navigate' && !action.options.popUpTo;
    if (isPlainLink && url === withoutFragment(from.url)) {
      queueMicrotask(() => void from.reload());
      return false;
    }
    return this.#get(to.url, signal).then(
      (answer) => !!answer && !signal.aborted && this.#toVerdict(answer, url),
      (error: unknown) => {
        // The entry opens all the same, to show the error.
        if (!signal.aborted) this.#results.set(url, { error });
        return true;
      },
    );
  }

  load(entry: Entry, loadData: () => unknown): unknown {
    const loading = this.#loadPage(this.screenOf(entry));
    if (!loading) return loadData();
    const data = new Promise((resolve) => resolve(loadData()));
    return Promise.allSettled([loading, data]).then(() => loading.then(() => data));
  }

  mount(entry: Entry, container: HTMLElement): () => void {
    return this.screenOf(entry).mount(container);
  }

  parentOf(url: string): string | undefined {
    const entry = allEntries(this.core.state).find((other) => other.url === url);
    const page = this.#loadedPage.find(url) ?? (entry && this.screenOf(entry).page);
    if (!page?.parent) return undefined;
    // A template writes real URLs, which include the host's base.
    const link = parseUrl(page.parent, page.url);
    return (link && this.host.claim(link)) ?? page.parent;
  }

  async preload(url: string, signal: AbortSignal): Promise<Answer | undefined> {
    return getPage(this.#element, this.urls.toRealUrl(url), { purpose: 'preload', signal });
  }

  screenOf(entry: Entry): PageScreen {
    const screen =
      this.#screens.get(entry) ??
      new PageScreen(entry as StackEntry, this.host, (error) => this.core.report(error));
    this.#screens.set(entry, screen);
    return screen;
  }

  /** Keeps an answer for the entry at this app URL, which must load or be opened straight away. */
  offer(url: string, answer: Answer): void {
    this.#results.set(withoutFragment(url), { ...answer, isRedirected: false });
  }

  /** Draws an answer in an entry's screen. With `match`, the entry takes that URL. */
  async showIn(entry: StackEntry, answer: Answer, match = entry.match): Promise<void> {
    const url = withoutFragment(match.url);
    this.offer(url, answer);
    if (match.url !== entry.url) entry.setMatch(match);
    // A new URL has probably made the entry load already.
    if (this.#results.has(url)) void entry.reload();
    await entry.loading;
  }

  /** Marks every page as out of date. Each is fetched again when it is next in front of the user. */
  markAllStale(): void {
    for (const entry of allEntries(this.core.state)) this.screenOf(entry).isStale = true;
  }

  get #element(): EventHost {
    return this.host.element as EventHost;
  }

  async #get(url: string, signal: AbortSignal, isReload = false): Promise<Answer | undefined> {
    const preloading = this.core.preloads?.takePage(url) as Promise<Answer | undefined> | undefined;
    const preloaded = preloading && !isReload && (await preloading.catch(() => undefined));
    if (preloaded) return { ...preloaded, url: withoutFragment(preloaded.url) + fragmentOf(url) };
    const cache = isReload ? 'no-cache' : 'default';
    return getPage(this.#element, this.urls.toRealUrl(url), { purpose: 'navigate', signal, cache });
  }

  /** Lets a navigation to `url` go ahead, redirects it as the server did, or leaves it to the browser. */
  #toVerdict(answer: Answer, url: string): boolean | string {
    const target = this.urls.targetOf(answer);
    if (!target) {
      location.assign(answer.url);
      return false;
    }
    this.offer(answer.isRedirected ? target.url : url, answer);
    return answer.isRedirected ? target.url : true;
  }

  /** It returns no promise if the page is here already, so that its screen shows at once. */
  #loadPage(screen: PageScreen): Promise<void> | undefined {
    const url = withoutFragment(screen.entry.url);
    const isReload = screen.requestedUrl === url;
    const signal = screen.startRequest(url);

    const loadedPage = this.#loadedPage.take(url);
    if (loadedPage) return screen.show(loadedPage, signal);
    const result = this.#results.get(url);
    this.#results.delete(url);
    if (result && 'error' in result) throw result.error;
    if (result?.page) return screen.show(result.page, signal);

    return this.#get(screen.entry.url, signal, isReload).then((answer) => {
      if (!answer) throw new Error('A beforefetch listener cancelled the request');
      return signal.aborted ? undefined : this.#receive(screen, answer, signal);
    });
  }

  /** Deals with an answer for an entry that is on the stack already. */
  async #receive(screen: PageScreen, answer: Answer, signal: AbortSignal): Promise<void> {
    const { core, host } = this;
    const { entry } = screen;
    const target = this.urls.targetOf(answer);
    const isOnTop = core.snapshot.current === entry && !core.isBusy;

    // The browser would only load the same document again, and again.
    const wouldLoop = this.#loadedPage.isMissingAt(answer.url);
    if (!target && isOnTop && host.ownsHistory && !wouldLoop) {
      await replaceDocument(answer.url);
    } else if (answer.page && !answer.isRedirected) {
      return screen.show(answer.page, signal);
    } else if (answer.page && target && hasSamePath(entry.url, target.url)) {
      return this.showIn(entry, answer, target);
    } else if (target && isOnTop) {
      this.offer(target.url, answer);
      if (await host.nav.navigate(target.url, { replace: true })) return;
    }
    throw new Error(
      answer.isRedirected
        ? `It redirects to ${answer.url}, which cannot be shown here`
        : `The response, of status ${answer.status}, is not HTML with a <nav-page>`,
    );
  }

  /** Loads the visible screens whose pages are out of date, and drops what nobody has taken. */
  #handleUpdate(): void {
    const { core } = this;
    const visible = core.snapshot.visible as readonly StackEntry[];
    const top = visible.at(-1);
    if (!top) return;
    this.#loadedPage.discard();

    for (const entry of visible) {
      const screen = this.screenOf(entry);
      const { requestedUrl } = screen;
      if (requestedUrl === undefined) continue;
      const url = withoutFragment(entry.url);
      const isInFront = !core.isBusy && (entry === top || !isOverlay(top));
      const wantsRefresh = screen.isStale && isInFront && !screen.isInUse;
      if (url !== requestedUrl || this.#results.has(url) || wantsRefresh) void entry.reload();
    }
    if (!core.isBusy) this.#results.clear();
  }
}
