import type { StackEntry } from '../navigation/entries/stack-entry.js';
import { NavEntryEvent, type EventHost } from '../screens/events.js';
import type { HostRun, HostView } from '../screens/hosts.js';
import { watchConfirmations } from './confirmations.js';
import { Edits } from './edits.js';
import { createErrorView } from './error-view.js';
import { focusPage, redraw } from './redraw.js';
import { runScripts, useStyleSheets } from './response/assets.js';
import type { Page } from './response/page.js';

const CONTROL_SELECTOR = 'a, button, [route], [data-route]';

/** The server page of one entry, and its DOM for as long as the entry has a screen. */
export class PageScreen {
  readonly entry: StackEntry;
  page: Page | undefined;
  /** The `<nav-page>` in the screen, unless the error view is there. */
  element: HTMLElement | undefined;
  /** The app URL that was last requested for the entry, without its fragment. */
  requestedUrl: string | undefined;
  /** Whether a POST since that request may have changed the page. */
  isStale = false;
  readonly edits = new Edits();

  readonly #host: HostView;
  readonly #report: (error: unknown) => void;
  #container: HTMLElement | undefined;
  #pressed: Element | undefined;
  #request: AbortController | undefined;
  /** Aborts when the error view is removed. */
  #errorView: AbortController | undefined;
  /** Aborts when the page's style sheets are no longer needed. */
  #styles: AbortController | undefined;

  constructor(entry: StackEntry, host: HostView, report: (error: unknown) => void) {
    this.entry = entry;
    this.#host = host;
    this.#report = report;
    entry.signal.addEventListener('abort', () => {
      this.#request?.abort();
      this.#styles?.abort();
    });
  }

  /** Whether the user has typed something here, or is waiting for the answer to a form. */
  get isInUse(): boolean {
    return this.edits.fields.size > 0 || !!this.element?.querySelector('form[aria-busy]');
  }

  /** Gives up on any earlier request, and returns the signal for a new one. */
  startRequest(url: string): AbortSignal {
    this.requestedUrl = url;
    this.isStale = false;
    this.#request?.abort();
    this.#request = new AbortController();
    return this.#request.signal;
  }

  /**
   * Makes this the entry's page, unless `signal` aborts first.
   *
   * @returns A promise if that has to wait, for style sheets or for the screens to stop moving.
   */
  show(page: Page, signal: AbortSignal): Promise<void> | undefined {
    const styles = new AbortController();
    const loading = useStyleSheets(page.assets, styles.signal);
    const apply = () => {
      if (signal.aborted) return styles.abort();
      this.#styles?.abort();
      this.#styles = styles;
      this.page = page;
      this.#draw();
      this.entry.documentTitle = page.head.title;
      if (page.label) this.entry.label = page.label;
    };
    const isMoving = this.element && this.#host.run;
    if (loading || isMoving) return this.#waitForRest(loading).then(apply);
    apply();
    return undefined;
  }

  /** Draws the page in the entry's new screen, and returns a clean-up function. */
  mount(container: HTMLElement): () => void {
    this.#container = container;
    this.edits.watch(container);
    watchConfirmations(container);
    container.addEventListener('click', ({ target }) => {
      this.#pressed = (target as Element).closest(CONTROL_SELECTOR) ?? undefined;
    });
    this.#draw();
    return () => {
      this.#errorView?.abort();
      this.#container = this.element = this.#pressed = undefined;
      this.edits.clear();
    };
  }

  /** A transition works with the elements that it has measured, so they must not be replaced. */
  async #waitForRest(loading: Promise<unknown> | undefined): Promise<void> {
    await loading;
    let run: HostRun | null | undefined;
    while (this.element && this.#host.run && this.#host.run !== run) {
      run = this.#host.run;
      await run.finished;
    }
  }

  #draw(): void {
    const { entry, page } = this;
    const container = this.#container;
    if (!container) return;
    this.#errorView?.abort();
    if (!page) return this.#drawError(container);

    const fresh = page.takeElement();
    if (this.element) redraw(this.element, fresh, this.edits.fields, this.#pressed);
    else if (fresh.isConnected && fresh.ownerDocument === document) this.#adopt(fresh, container);
    else this.#replaceContent(fresh, container);
    const element = (this.element ??= fresh);

    const announce = () =>
      element.dispatchEvent(new NavEntryEvent('navrender', this.#host.element as EventHost, entry));
    // The page's own scripts hear of it too, and get to work before it is seen.
    const scripts = runScripts(page.assets);
    if (scripts) entry.waitUntil(scripts.then(announce));
    else announce();
  }

  #drawError(container: HTMLElement): void {
    this.#errorView = new AbortController();
    container.append(createErrorView(this.entry, this.#report, this.#errorView.signal));
  }

  #replaceContent(element: HTMLElement, container: HTMLElement): void {
    const hadFocus = container.matches(':focus-within');
    container.replaceChildren(element);
    if (hadFocus) focusPage(element);
  }

  /** Moves the page that the browser has loaded into its screen. The user may be using it already. */
  #adopt(element: HTMLElement, container: HTMLElement): void {
    const scrollTop = element.scrollTop || this.#host.element.scrollTop || scrollY;
    if (scrollTop) this.entry.viewState.scroll ??= [0, scrollTop];
    this.edits.findIn(element);
    const focused = element.querySelector<HTMLElement>(':focus');
    // Unlike `append()`, this keeps frames loaded and animations running. Safari lacks it.
    if (container.moveBefore) container.moveBefore(element, null);
    else container.append(element);
    focused?.focus({ preventScroll: true });
  }
}
