import { withoutFragment } from '../navigation/routes/app-url.js';
import type { PageUrls } from './page-urls.js';
import { readLoadedPage, type Page } from './response/page.js';

/** The page that the browser itself has loaded, which waits in the host for its entry to open. */
export class LoadedPage {
  readonly #urls: PageUrls;
  readonly #documentUrl = withoutFragment(location.href);
  readonly #isMissing: boolean;
  #page: Page | undefined;

  constructor(host: Element, urls: PageUrls) {
    const element = host.querySelector<HTMLElement>('nav-page');
    this.#urls = urls;
    this.#isMissing = !element;
    this.#page = element ? readLoadedPage(element) : undefined;
  }

  /** The page, if it is still waiting and is that of this app URL. */
  find(url: string): Page | undefined {
    const ownUrl = this.#page && this.#urls.match(this.#documentUrl)?.url;
    return ownUrl === withoutFragment(url) ? this.#page : undefined;
  }

  /** Does what `find()` does, once. */
  take(url: string): Page | undefined {
    const page = this.find(url);
    if (page) this.#page = undefined;
    return page;
  }

  /** Removes the page if no entry has taken it, as when a guard has led elsewhere. */
  discard(): void {
    this.#page?.takeElement().remove();
    this.#page = undefined;
  }

  /** Whether the browser has loaded this real URL already, and found no `<nav-page>` there. */
  isMissingAt(url: string): boolean {
    return this.#isMissing && withoutFragment(url) === this.#documentUrl;
  }
}
