import { hashAddress, pathAddress } from '../../history/browser/address.js';
import { autosave } from '../../history/browser/autosave.js';
import { browserPort } from '../../history/browser/browser-port.js';
import { SessionStore } from '../../history/browser/session-store.js';
import { HistorySync } from '../../history/history-sync.js';
import { createSession } from '../../history/model/session.js';
import { historySharing } from '../../history/sharing/lazy.js';
import type { Action } from '../../navigation/commands/commands.js';
import type { NavigatorCore } from '../../navigation/navigator-core.js';
import { isFound } from '../../navigation/routes/route-table.js';
import { suspendScrollRestoration } from '../../screens/scroll/scroll-restoration.js';
import { normalizeKeyword } from '../../support/attribute-values.js';
import { withFeature } from '../../support/lazy-feature.js';
import { chooseHistoryMode, hasBaseTag, isHistoryTaken, type HistoryMode } from './history-mode.js';
import type { HostElement } from './host-settings.js';
import { hostExtras } from './lazy.js';

interface HistoryCallbacks {
  /** The browser's history has caught up with the stack. */
  onIdle(): void;
  /** The user went to a fragment of the current screen or, with `''`, back from one. */
  onFragment(fragment: string, isTraversal: boolean): void;
  /** The state is about to be saved. */
  beforeSave(): void;
}

/** The path `/`, with or without a query and a fragment. */
const ROOT_URL = /^\/([?#]|$)/;

/** Connects a host's navigator to the address bar and to storage, as the host's attributes ask. */
export class HostHistory {
  readonly #host: HostElement;
  readonly #core: NavigatorCore;
  readonly #callbacks: HistoryCallbacks;
  readonly #report = (error: unknown) => this.#core.report(error);
  /** It is chosen when the host starts, and never changes. */
  #mode: HistoryMode | undefined;
  /** A host in memory mode has none. */
  #sync: HistorySync | undefined;
  /** Saves the state at once. A host that does not persist has none. */
  #save: (() => void) | undefined;
  /** It is set while the host is both started and connected. */
  #stopListening: (() => void) | undefined;
  /** It is set while the host owns the history. */
  #resumeScrollRestoration: (() => void) | undefined;
  #isOwner = false;

  constructor(host: HostElement, core: NavigatorCore, callbacks: HistoryCallbacks) {
    this.#host = host;
    this.#core = core;
    this.#callbacks = callbacks;
  }

  /** Whether the browser's history follows this host at present. */
  get isOwner(): boolean {
    return this.#isOwner;
  }

  get isBusy(): boolean {
    return this.#sync?.isBusy ?? false;
  }

  /** The URL that a relative `src` is resolved against. */
  get moduleBase(): string {
    return this.#mode?.moduleBase ?? '';
  }

  /** The app URL that the address asks for, whether or not a destination matches it yet. */
  get deepLink(): string | undefined {
    const url = this.#sync?.url;
    return url && this.#startOverridesRoot && ROOT_URL.test(url) ? undefined : url;
  }

  /** The real URL for an app URL. */
  toHref(appUrl: string): string {
    const { address } = this.#mode ?? chooseHistoryMode(this.#host);
    const href = address.write(appUrl);
    // Under a <base>, a bare fragment would lead to another page.
    const needsPage = href.startsWith('#') && hasBaseTag();
    return needsPage ? location.pathname + location.search + href : href;
  }

  /** The app URL that a same-origin link stands for. Both styles of link work in every mode. */
  toAppUrl(link: URL): string | undefined {
    const isSamePath = link.pathname === location.pathname;
    const isThisPage = isSamePath && link.search === location.search;
    const isFragmentLink = isThisPage && link.hash !== '';
    const urlInHash = hashAddress.read(link);

    if (this.#mode?.name === 'hash') {
      if (urlInHash !== undefined) return isSamePath ? urlInHash : undefined;
      return isFragmentLink ? undefined : pathAddress('/').read(link);
    }
    if (isThisPage && urlInHash !== undefined) return urlInHash;
    // In memory mode the page's own URL is not the app's, so a link to it is a link like any other.
    return isFragmentLink && this.#sync ? undefined : this.#mode?.address.read(link);
  }

  /**
   * Chooses the mode, and starts listening.
   *
   * @returns The ways to build the first stack, best first: from saved state, and from the URL.
   */
  start(): Action[] {
    const mode = chooseHistoryMode(this.#host);
    this.#mode = mode;
    withFeature(hostExtras, (code) => code.checkHistoryAttributes(this.#host, mode, this.#report));
    if (mode.name !== 'memory') {
      this.#sync = new HistorySync(this.#core, browserPort, mode.address, {
        ...this.#callbacks,
        resolveLink: (url) => this.#resolveLink(url),
      });
      this.#loadSharing(this.#sync);
    }
    const store = this.#shouldPersist() ? this.#startSaving() : undefined;
    const actions = [this.#restoreAction(store), this.#openAction()];
    this.connect();
    return actions.filter((action) => action !== undefined);
  }

  connect(): void {
    if (!this.#mode || this.#stopListening) return;
    // Another host may have taken the history while this one was out of the document.
    const sync = isHistoryTaken(this.#host) ? undefined : this.#sync;
    this.#isOwner = sync !== undefined;
    this.#stopListening = browserPort.listen(
      (change) => sync?.handleLocationChange(change),
      () => this.#save?.(),
    );
    this.#resumeScrollRestoration = sync && suspendScrollRestoration();
    sync?.connect();
  }

  disconnect(): void {
    this.#save?.();
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#resumeScrollRestoration?.();
    this.#resumeScrollRestoration = undefined;
    this.#isOwner = false;
    this.#sync?.disconnect();
  }

  /** The name that the state is saved under. With no history record to hold one, it is the id. */
  get #sessionName(): string {
    return this.#sync?.session ?? `${location.pathname}#${this.#host.id}`;
  }

  /** Other scripts are busiest just after the start, so this does not wait until the page is idle. */
  #loadSharing(sync: HistorySync): void {
    // The app works without the code, so a failure is not worth an error. A navigation tries again.
    const load = () =>
      void historySharing.load().then(
        (code) => sync.share(code.shareWithPage),
        () => {},
      );
    this.#core.commits.add(load);
    load();
  }

  #shouldPersist(): boolean {
    const { id, persist } = this.#host;
    const keyword = normalizeKeyword(persist ?? '');
    return this.#sync ? keyword !== 'none' : keyword === 'session' && !!id;
  }

  #startSaving(): SessionStore {
    const store = new SessionStore(browserPort, this.#report);
    this.#save = autosave(this.#core, browserPort, () => {
      if (!this.#stopListening) return;
      this.#callbacks.beforeSave();
      const position = this.#sync?.position ?? { records: [], index: -1 };
      store.write(this.#sessionName, createSession(this.#core.save(), position));
    });
    return store;
  }

  #restoreAction(store: SessionStore | undefined): Action | undefined {
    if (this.#sync) {
      const latestName = browserPort.isRevisit ? store?.names[0] : undefined;
      return this.#sync.resume((name) => store?.read(name), latestName);
    }
    const saved = store?.read(this.#sessionName)?.saved;
    return saved ? { type: 'restore', saved } : undefined;
  }

  #openAction(): Action | undefined {
    const uri = this.#sync?.link;
    return uri === undefined ? undefined : { type: 'open', uri };
  }

  /** In path mode, `/` is also what the address is when the user has asked for no screen at all. */
  get #startOverridesRoot(): boolean {
    return !!this.#host.start && this.#mode?.name === 'path';
  }

  /** Turns a `/` that asks for no screen into the start's URL, and keeps its query and fragment. */
  #resolveLink(url: string): string {
    const { start, table } = this.#core;
    const isForStart =
      ROOT_URL.test(url) && (this.#startOverridesRoot || !isFound(table.find(url)));
    if (!start || !isForStart) return url;
    const rest = url.slice(1);
    return start.url + (start.url.includes('?') ? rest.replace(/^\?/, '&') : rest);
  }
}
