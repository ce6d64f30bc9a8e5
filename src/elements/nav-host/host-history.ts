import { hashAddress, pathAddress, type Address } from '../../history/browser/address.js';
import { autosave } from '../../history/browser/autosave.js';
import { browserPort } from '../../history/browser/browser-port.js';
import { SessionStore } from '../../history/browser/session-store.js';
import { HistorySync } from '../../history/history-sync.js';
import type { Action } from '../../navigation/commands/commands.js';
import type { NavigatorCore } from '../../navigation/navigator-core.js';
import { isNotFound } from '../../navigation/routes/route-table.js';
import { allHosts, hostsAround } from '../../screens/hosts.js';
import { normalizeValue, parseKeyword } from '../../support/attribute-values.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';

type Mode = 'path' | 'hash' | 'memory';
type Settings = HTMLElement & { history?: string; base?: string; persist?: string };

interface Owner {
  onIdle(): void;
  onFragment(fragment: string, isTraversal: boolean): void;
  beforeSave(): void;
}

/** A host's tie to the address bar and to storage, as its attributes ask. */
export class HostHistory {
  /** Where a relative `src` starts from, which must not move as the address does. */
  moduleBase = '';
  readonly #host: Settings;
  readonly #core: NavigatorCore;
  readonly #owner: Owner;
  readonly #store: SessionStore;
  #address: Address | undefined;
  #sync: HistorySync | undefined;
  #save: (() => void) | undefined;
  #unlisten: (() => void) | undefined;
  #isOwner = false;

  constructor(host: Settings, core: NavigatorCore, owner: Owner) {
    this.#host = host;
    this.#core = core;
    this.#owner = owner;
    this.#store = new SessionStore(browserPort, (error) => core.report(error));
  }

  get isOwner(): boolean {
    return this.#isOwner;
  }

  get isBusy(): boolean {
    return !!this.#sync?.isBusy;
  }

  href(url: string): string {
    const href = (this.#address ?? this.#choose(() => {}).address).write(url);
    const { pathname, search } = location;
    // Under a <base>, a bare fragment would lead to another page.
    return href.startsWith('#') && document.querySelector('base[href]')
      ? pathname + search + href
      : href;
  }

  /** The app URL that a same-origin link stands for. */
  read(link: URL): string | undefined {
    const address = this.#address;
    const isHere = link.pathname === location.pathname && link.search === location.search;
    if (address !== hashAddress) {
      const inHash = isHere ? hashAddress.read(link) : undefined;
      const isFragment = isHere && link.hash && this.#sync;
      return inHash ?? (isFragment ? undefined : address?.read(link));
    }
    const inHash = hashAddress.read(link);
    if (inHash !== undefined) return link.pathname === location.pathname ? inHash : undefined;
    return isHere && link.hash ? undefined : pathAddress('/').read(link);
  }

  /** Settles the mode, and gives the ways to the first stack, best first. */
  start(hasStart: boolean): Action[] {
    const core = this.#core;
    const { mode, address, base } = this.#choose((error) => core.report(error));
    this.#address = address;
    const hasBaseTag = document.querySelector('base[href]');
    this.moduleBase = mode === 'path' && !hasBaseTag ? base.href : document.baseURI;
    const sync = mode === 'memory' ? undefined : this.#createSync(address);

    // A host with no history has no record to name its session, so it takes its id.
    const { id } = this.#host;
    const persist = this.#keyword('persist', ['session', 'none']) ?? (sync ? 'session' : 'none');
    const name = () => sync?.session ?? `${location.pathname}#${id}`;
    const isKept = persist === 'session' && (sync ?? id);
    if (persist === 'session' && !isKept) {
      const problem = 'A <nav-host> with no history needs an id to persist under. Give it one.';
      core.report(new SegueError('bad-attribute', problem));
    }
    if (isKept) {
      this.#save = autosave(core, browserPort, () => {
        if (!this.#unlisten) return;
        this.#owner.beforeSave();
        const position = sync?.position ?? { records: [], index: -1 };
        this.#store.write(name(), { version: 1, saved: core.save(), ...position });
      });
    }

    const read = (session: string) => (isKept ? this.#store.read(session) : undefined);
    const saved = sync ? undefined : read(name())?.saved;
    const restore = saved ? ({ type: 'restore', saved } as const) : sync?.resume(read);
    const uri = sync?.url;
    const isBare = uri === undefined || (hasStart && mode === 'path' && /^\/([?#]|$)/.test(uri));
    this.connect();
    return [restore ?? [], isBare ? [] : ({ type: 'open', uri } as const)].flat();
  }

  /** Whether a destination other than the not-found screen takes this app URL. */
  knows(url: string): boolean {
    const match = this.#core.table.find(url, this.#core.snapshot.current?.url);
    return !!match && !isNotFound(match);
  }

  connect(): void {
    if (!this.#address || this.#unlisten) return;
    const sync = this.#isTaken ? undefined : this.#sync;
    this.#isOwner = !!sync;
    this.#unlisten = browserPort.listen(
      (landing) => sync?.land(landing),
      () => this.#save?.(),
    );
    sync?.connect();
  }

  disconnect(): void {
    this.#save?.();
    this.#unlisten?.();
    this.#unlisten = undefined;
    this.#isOwner = false;
    this.#sync?.disconnect();
  }

  get #isTaken(): boolean {
    return allHosts().some((view) => view.ownsHistory && view.element !== this.#host);
  }

  #createSync(address: Address): HistorySync {
    return (this.#sync = new HistorySync(this.#core, browserPort, address, this.#owner));
  }

  #keyword<T extends string>(
    name: 'history' | 'persist',
    keywords: readonly T[],
    report = (error: unknown) => this.#core.report(error),
  ): T | undefined {
    return tryOrReport(() => parseKeyword(name, this.#host[name], keywords), report);
  }

  #choose(report: (error: unknown) => void): { mode: Mode; address: Address; base: URL } {
    const typed = this.#host.base && normalizeValue(this.#host.base);
    const asked = this.#keyword('history', ['path', 'hash', 'memory'], report);
    const isNested = hostsAround(this.#host).some(({ element }) => element !== this.#host);
    let mode = asked ?? (isNested ? 'memory' : typed == null ? 'hash' : 'path');
    if (this.#isTaken) mode = 'memory';

    // `base="app"` means `/app`. Only `./` and `../` start from the page.
    const rooted = /^[./]|^https?:/i.test(typed ?? '') ? (typed as string) : `/${typed ?? ''}`;
    const isUrl = URL.canParse(rooted, document.baseURI);
    const base = new URL(isUrl ? rooted : '/', isUrl ? document.baseURI : 'http://page.invalid');
    const address = pathAddress(base.pathname);
    base.pathname = address.write('/');
    if (mode === 'path' && (!isUrl || address.read(new URL(location.href)) === undefined)) {
      const problem = `This page, ${location.pathname}, is not under base="${typed}", so hash URLs are used.`;
      report(new SegueError('bad-base', `${problem} Set base to the path that serves the app.`));
      mode = 'hash';
    }
    return { mode, base, address: mode === 'hash' ? hashAddress : address };
  }
}
