// What the navigator asks of the code for server pages, which is a separate download. That code may
// come from another copy of the package, so a change to these shapes needs a new `CREATE_PAGES` key.
import type { Entry, Guard } from './entry.js';

/** What a page source is told of the command behind a navigation. */
export interface PageCommand {
  readonly action: { readonly type: string };
  /** The element whose press issued the command. */
  readonly source?: object;
}

/** Gets the pages of a host's `fetch` destinations, and shows them. */
export interface PageSource {
  /**
   * Is asked after all of the app's guards, and answers as they do. It fetches a new screen's page,
   * so that the stack changes only once it is known where the server leads.
   */
  guard(navigation: Parameters<Guard>[0], command: PageCommand): ReturnType<Guard>;
  /** Gets the entry's page alongside its data, and returns what `loadData` does. */
  load(entry: Entry, loadData: () => unknown): unknown;
  /** Shows the entry's page in `container`, and returns a clean-up function. */
  mount(entry: Entry, container: HTMLElement): () => void;
  /** The parent that the page at this app URL names, if that page is here. */
  parentOf(url: string): string | undefined;
  /** Requests the page at this app URL ahead of a navigation. Only this source can read the result. */
  preload(url: string, signal: AbortSignal): Promise<unknown>;
}

/** What has been loaded ahead of a navigation. */
export interface PreloadCache {
  /** Hands over what `PageSource.preload()` returned for this app URL, once. */
  takePage(url: string): Promise<unknown> | undefined;
  /** Returns the entry's preloaded data or a promise of it, once, and otherwise what `loadAfresh` does. */
  load(entry: Entry, loadAfresh: () => unknown): unknown;
  /** Drops everything, since a POST may have changed it. */
  clear(): void;
}
