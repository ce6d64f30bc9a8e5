import type { StackEntry } from '../../../navigation/entries/stack-entry.js';
import type { NavigatorCore } from '../../../navigation/navigator-core.js';
import { allEntries } from '../../../navigation/stack/state.js';
import { sourceOf } from '../../../screens/content/destination-source.js';
import { hostFor } from '../../../screens/hosts.js';
import type { Presenter } from '../../../screens/presenter.js';
import type { HostLabels } from '../host-labels.js';

/** How long a framework may take to update the title, after it has mounted or unmounted a screen. */
const HEAD_UPDATE_MS = 50;

/**
 * Shares the document's title with an app, or a framework, that also sets it. A title that the app
 * writes belongs to the current entry: it takes the place of the label, and returns with the entry.
 *
 * Frameworks also write titles that are not about the current entry, and those are undone. Hydration
 * repeats the title that the server sent. Unmounting a screen brings back an earlier title, which may
 * be that of any covered screen.
 */
export class AppTitles {
  readonly #host: Element;
  readonly #core: NavigatorCore;
  readonly #presenter: Presenter;
  readonly #labels: HostLabels;
  readonly #observer = new MutationObserver((records) => this.#handleMutations(records));
  /** For each entry that has a title from the app, the function that takes it away again. */
  readonly #releases = new WeakMap<StackEntry, () => void>();
  /** The entries whose screens have had the time to set a title. */
  readonly #established = new WeakSet<StackEntry>();
  /** How many screens have been unmounted too lately for their titles to have been withdrawn. */
  #withdrawalCount = 0;

  constructor(host: Element, core: NavigatorCore, presenter: Presenter, labels: HostLabels) {
    this.#host = host;
    this.#core = core;
    this.#presenter = presenter;
    this.#labels = labels;
  }

  /** Follows the document's title until `signal` aborts. */
  watch(signal: AbortSignal): void {
    this.#observer.observe(document.head, { childList: true, characterData: true, subtree: true });
    signal.addEventListener('abort', () => this.#observer.disconnect());

    const handleDispose = () => {
      // What the app wrote as the next screen entered is not the doing of the one that leaves.
      this.#handleMutations(this.#observer.takeRecords());
      this.#withdrawalCount++;
      afterHeadUpdate(() => this.#withdrawalCount--);
    };
    this.#host.addEventListener('navdispose', handleDispose, { signal });
  }

  /** Is called when other screens are shown. */
  handleShown(): void {
    const { shown } = this.#presenter;
    afterHeadUpdate(() => {
      for (const { entry } of shown) this.#established.add(entry);
    });
    if (this.#ownsPage && !this.#labels.showTitle) this.#takeOver();
  }

  /** Takes the title over from the host, with whatever the app has written until now. */
  #takeOver(): void {
    const labels = this.#labels;
    const { title } = document;
    const isWritten = title !== collapseSpaces(labels.titleOf(this.#presenter.shown));
    this.#observer.takeRecords();
    labels.showTitle = () => this.#showTitle();

    for (const entry of allEntries(this.#core.state)) {
      // A screen that has been covered already has had its time.
      if (entry.element && entry !== this.#core.snapshot.current) this.#established.add(entry);
      // A server or a framework may have set the first screen's title before that was shown.
      const { initial, mount } = sourceOf(entry);
      const mayHaveTitle = (initial || mount) && !entry.documentTitle;
      if (mayHaveTitle && this.#ownsOriginal(entry)) this.#give(entry, labels.originalTitle ?? '');
    }
    if (isWritten) this.#handleWrite(title);
    this.#showTitleAtRest();
  }

  #handleMutations(records: readonly MutationRecord[]): void {
    if (!this.#labels.showTitle || !this.#ownsPage) return;
    const isWritten = this.#readWrites(records);
    const isRemoved = records.some(({ removedNodes }) => [...removedNodes].some(isTitle));
    if (isWritten || isRemoved) this.#showTitleAtRest();
  }

  /** Handles the last write of a title among the records, and returns whether there was one. */
  #readWrites(records: readonly MutationRecord[]): boolean {
    const written = records.flatMap(writtenTitlesOf).at(-1);
    if (written) this.#handleWrite(collapseSpaces(written.text));
    return written !== undefined;
  }

  #handleWrite(title: string): void {
    const entry = this.#core.snapshot.current as StackEntry | null;
    if (!entry || (this.#withdrawalCount > 0 && this.#established.has(entry))) return;
    if (title !== this.#labels.originalTitle || this.#ownsOriginal(entry)) this.#give(entry, title);
  }

  /** The page's own title is either a general one, or names the screen that the page opened on. */
  #ownsOriginal({ url, label }: StackEntry): boolean {
    const { originalTitle = '', originalUrl } = this.#labels;
    return url === originalUrl && originalTitle.includes(label);
  }

  /** Makes `title` the entry's, until its label changes. */
  #give(entry: StackEntry, title: string): void {
    this.#releases.get(entry)?.();
    const { label, documentTitle } = entry;
    const unsubscribe = entry.subscribe(() => {
      if (entry.label === label) return;
      release();
      this.#showTitleAtRest();
    });
    const release = () => {
      unsubscribe();
      this.#releases.delete(entry);
      if (entry.documentTitle === title) entry.documentTitle = documentTitle;
    };
    this.#releases.set(entry, release);
    entry.documentTitle = title;
  }

  #showTitle(): void {
    this.#readWrites(this.#observer.takeRecords());
    const title = collapseSpaces(this.#labels.titleOf(this.#presenter.shown));
    if (document.title !== title) document.title = title;
    // This write is not the app's.
    this.#observer.takeRecords();
  }

  /** Leaves the title alone while the next screen loads, since it may already be that screen's. */
  #showTitleAtRest(): void {
    const isAtRest = this.#presenter.shown.at(-1)?.entry === this.#core.snapshot.current;
    if (isAtRest && this.#ownsPage) this.#showTitle();
  }

  get #ownsPage(): boolean {
    return hostFor(this.#host)?.ownsHistory === true;
  }
}

/** The wait starts in the next task, so that a slow render cannot use it up. */
function afterHeadUpdate(callback: () => void): void {
  setTimeout(() => setTimeout(callback, HEAD_UPDATE_MS));
}

const isTitle = (node: Node | null): node is HTMLTitleElement => node instanceof HTMLTitleElement;

/** The `<title>` elements that a mutation has added, or given new text. */
function writtenTitlesOf({ target, addedNodes }: MutationRecord): HTMLTitleElement[] {
  return [target, target.parentNode, ...addedNodes].filter(isTitle);
}

/** A title as `document.title` gives it back. */
const collapseSpaces = (text: string) => text.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, '');
