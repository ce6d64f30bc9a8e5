import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Entry } from '../../navigation/types/index.js';
import type { NavEntryEvent } from '../../screens/events.js';
import { isRtl } from '../../support/environment.js';
import { SegueError } from '../../support/segue-error.js';
import { EntryConnection } from '../internal/entry-connection.js';
import { PageChoice } from './page-choice.js';
import { PagerView } from './pager-view.js';
import {
  findPage,
  PAGE_ATTRIBUTES,
  readPages,
  type Page,
  type PagerContent,
} from './read-pages.js';
import { styles } from './styles.js';
import { tabForKey } from './tab-keys.js';

/**
 * A row of Material tabs above pages that the user can swipe between. Each child with a `data-page`
 * name is a page, and its `data-label` is the text of its tab. The tabs stick below the app bar while
 * the screen scrolls, and each page remembers its scroll position.
 *
 * With `arg`, the page is part of the URL, so a link or a reload opens on it.
 *
 * @summary Material tabs over swipeable pages.
 *
 * @slot - The pages. Give each a name with `data-page`, and the text of its tab with `data-label`. Any other child is shown below the pages.
 * @csspart tabs - The row of tabs.
 * @csspart tab - Each tab.
 * @csspart active-tab - The selected tab.
 * @csspart indicator - The line under the selected tab. Set `color` on it to change its colour.
 * @csspart page - The box around each page.
 * @fires change - Fires when the user goes to another page, or the current page is removed. `value` and the route argument are already updated. It bubbles.
 *
 * @example
 * ```html
 * <nav-destination route="/places/:id" args="tab: about|photos = about">
 *   <nav-pager arg="tab" label="Place">
 *     <section data-page="about" data-label="About">A town by the sea.</section>
 *     <section data-page="photos" data-label="Photos">No photos yet.</section>
 *   </nav-pager>
 * </nav-destination>
 * ```
 */
export class NavPager extends LitElement {
  static override styles = styles;

  /** Slots are assigned by script, since a `slot` attribute on the pages would upset hydration. */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** The name of a route argument to keep in sync with `value`. Without it, the page is not in the URL. */
  @property() arg?: string;

  /** The accessible name of the row of tabs. By default the row has no name. */
  @property() label?: string;

  /**
   * The name of the current page. Defaults to the first page. With `arg`, the initial value is used
   * only when the URL names no page.
   */
  @property()
  set value(value: string) {
    this.#choice.setValue(String(value ?? ''));
    this.requestUpdate();
  }

  get value(): string {
    // On a server there are no children to read.
    const pages = this.childNodes ? readPages(this).pages : [];
    return this.#choice.among(pages)?.name ?? this.#choice.name;
  }

  readonly #connection = new EntryConnection(this);
  readonly #choice = new PageChoice(this, this.#connection);
  #entry: Entry | undefined;
  #content: PagerContent = { pages: [], others: [], mistakes: [] };
  #current: Page | undefined;
  #view: PagerView | undefined;
  /** Whether the next render is the first since the pager was connected, or got another entry. */
  #isFresh = true;
  #childObserver: MutationObserver | undefined;
  #listeners: AbortController | undefined;

  constructor() {
    super();
    this.#connection.watch(() => this.#handleEntryChange());
  }

  /** Focuses the selected tab. */
  override focus(options?: FocusOptions): void {
    this.#view?.focusTab(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listen();
    // The host restores the scroll position and the focus before Lit's microtask would come.
    this.#isFresh = true;
    this.#renderNow();
    // Some frameworks set a tag's first properties just after they have connected it.
    queueMicrotask(() => (this.#choice.hasStarted = true));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listeners?.abort();
    this.#childObserver?.disconnect();
    this.#view?.disconnect();
  }

  // `willUpdate()` would be too early: Lit calls it before the controller that reads the argument.
  protected override update(changed: PropertyValues): void {
    this.#readContent();
    super.update(changed);
  }

  protected override render(): TemplateResult {
    const { pages } = this.#content;
    const presentation = this.#connection.entry?.destination.presentation;
    const nameOf = (page: Page) => page.name;
    return html`<div
        part="tabs"
        class="strip ${presentation ? `in-${presentation}` : ''}"
        role="tablist"
        aria-label=${this.label?.trim() || nothing}
        tabindex="-1"
        ?hidden=${pages.length === 0}
        @keydown=${this.#handleKeyDown}
      >
        ${repeat(pages, nameOf, (page, index) => this.#renderTab(page, index))}
        <div part="indicator" class="indicator">
          <div></div>
          <div class="middle"></div>
          <div></div>
        </div>
      </div>
      <div class="row" tabindex="-1">
        <div class="strut"></div>
        ${repeat(pages, nameOf, (_, index) => renderPanel(index))}
      </div>
      <slot class="others"></slot>`;
  }

  protected override updated(): void {
    if (!this.isConnected) return;
    this.#view ??= new PagerView(this, {
      getScreen: () => this.#connection.screen,
      onSwipe: (index) => this.#select(this.#content.pages[index]),
    });
    const { pages } = this.#content;
    const isFresh = this.#isFresh || !this.#choice.hasStarted;
    this.#isFresh = false;
    this.#view.show(this.#content, pages.indexOf(this.#current!), isFresh);
    this.#observeChildren();
    this.#choice.handleRender(pages);
  }

  #renderTab(page: Page, index: number): TemplateResult {
    const isCurrent = page === this.#current;
    return html`<button
      part="tab ${isCurrent ? 'active-tab' : ''}"
      class="tab"
      id="tab-${index}"
      role="tab"
      aria-selected=${isCurrent}
      aria-controls="panel-${index}"
      tabindex=${isCurrent ? 0 : -1}
      @click=${() => this.#select(page)}
    >
      <touch-ripple></touch-ripple><span class="label">${page.label}</span>
    </button>`;
  }

  #renderNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  #readContent(): void {
    const before = this.#content;
    this.#content = readPages(this);
    const { pages, mistakes } = this.#content;
    for (const mistake of mistakes) {
      if (!before.mistakes.includes(mistake)) console.error(new SegueError('bad-markup', mistake));
    }

    // If the page that was asked for has just been removed, the one that took its place follows it.
    const removedIndex = before.pages.indexOf(findPage(before.pages, this.#choice.name)!);
    const isRemoved = removedIndex >= 0 && !findPage(pages, this.#choice.name) && !this.#isFresh;
    const next = isRemoved ? (pages[removedIndex] ?? pages.at(-1)) : undefined;
    if (next) this.#choice.replace(next.name);

    const previous = this.#current;
    this.#current = this.#choice.among(pages);
    const isLost = !!previous && !!this.#current && !findPage(pages, previous.name);
    if (isLost && !this.#isFresh) queueMicrotask(() => this.#fireChange());
  }

  #observeChildren(): void {
    this.#childObserver ??= new MutationObserver(() => this.#renderNow());
    // Observing the whole subtree would report every change inside the pages too.
    this.#childObserver.observe(this, { childList: true });
    for (const child of this.children) {
      this.#childObserver.observe(child, { attributeFilter: PAGE_ATTRIBUTES });
    }
  }

  #listen(): void {
    this.#listeners = new AbortController();
    const { signal } = this.#listeners;
    const { screen } = this.#connection;

    // A screen that is covered, or is moving, cannot be measured against its scroller.
    const handleEnter = ({ target, finished }: NavEntryEvent) => {
      if (target !== screen) return;
      this.#view?.align();
      void finished.then(() => this.#view?.fitSoon());
    };
    screen?.addEventListener('naventer', handleEnter, { signal });

    // A phone also fires `resize` while scrolling moves its address bar, but this height stays.
    let height: number | undefined;
    const handleResize = () => {
      const { clientHeight } = document.documentElement;
      if (clientHeight !== height) this.#view?.fitSoon();
      height = clientHeight;
    };
    addEventListener('resize', handleResize, { signal });
  }

  /** The host measures and scrolls a screen right after giving it to an entry. */
  #handleEntryChange(): void {
    const { entry } = this.#connection;
    if (entry === this.#entry) return;
    this.#entry = entry;
    this.#isFresh = true;
    if (entry && this.hasUpdated) this.#renderNow();
  }

  #select(page: Page | undefined): void {
    if (!page) return;
    const isChange = page.name !== this.#current?.name;
    // A press on the selected tab matters only if that is standing in for a missing page.
    if (isChange || this.#choice.isMissing) this.#choice.choose(page.name);
    this.#renderNow();
    if (isChange) this.#fireChange();
  }

  #fireChange(): void {
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #handleKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const { pages } = this.#content;
    const tabs = { index: pages.indexOf(this.#current!), count: pages.length, isRtl: isRtl(this) };
    const index = tabForKey(event.key, tabs);
    if (index === undefined) return;
    event.preventDefault();
    this.#select(pages[index]);
    this.focus({ preventScroll: true });
  }
}

/** The view makes all but one of the panels inert, at the moment when it has measured them. */
const renderPanel = (index: number): TemplateResult =>
  html`<div
    part="page"
    class="panel"
    id="panel-${index}"
    role="tabpanel"
    aria-labelledby="tab-${index}"
    tabindex="0"
  >
    <div class="spacer"></div>
    <slot></slot>
  </div>`;
