import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { iconStyles, renderIcon } from '../../icons/icons.js';
import type { Entry } from '../../navigation/types/index.js';
import { nearestHost } from '../../screens/hosts.js';
import { sameItems } from '../../screens/lists.js';
import { composedAncestors, tryFocus } from '../../support/composed-tree.js';
import { displayedPages, isPreviewed } from '../internal/bars/screen-options.js';
import { HostConnection } from '../internal/host-connection.js';
import { routeText } from '../internal/route-link.js';
import { actionRegistry, type ActionBar } from '../nav-action/registry.js';
import {
  canGoUpFrom,
  floats,
  isAtStart,
  isScrolled,
  NO_CONTENT,
  readContent,
  whileHidden,
} from './bar-content.js';
import { BarPane } from './bar-pane.js';
import { findActions } from './find-actions.js';
import type { AppBarMotion } from './motion/app-bar-motion.js';
import { barMotion } from './motion/lazy.js';
import { PaneLayout } from './pane-layout.js';
import { styles } from './styles.js';

/** A banner landmark must not be nested in any of these. */
const LANDMARK_SELECTOR = 'header, main, section, article, aside, nav, dialog, [role]';

/**
 * One Material top app bar for all the screens of a `<nav-host>`. It stays in place while the
 * screens move, and shows the current screen's label, its `<nav-action>`s, and an Up button when
 * there is a screen to return to. Actions that do not fit go into an overflow menu.
 *
 * Each `<nav-destination>` chooses its bar with `app-bar`, `subtitle` and `hide-on-scroll`. In a
 * two-pane layout, each screen's title and actions appear above its own pane.
 *
 * @summary A Material top app bar that follows the current screen.
 *
 * @slot - Content to show at the end of the bar on every screen, such as a `<nav-action>` or an avatar.
 * @slot start - Content to show before the title, such as a logo. It is hidden on screens that have an Up button.
 * @slot fallback - A plain heading, and optionally a link to the parent page. They show until the host starts, and when JavaScript is off.
 * @csspart bar - The surface behind the title and the buttons. There is one for each pane.
 * @csspart up - The Up button.
 * @csspart title - The screen's title.
 * @csspart headline - The large title of a medium or large bar.
 * @csspart subtitle - The second line of text, under the title or the headline.
 * @csspart search - The field of a `<nav-search>`.
 * @csspart action - Each action's button.
 * @csspart more - The button that opens the overflow menu.
 * @csspart menu - The overflow menu.
 * @csspart menu-item - Each action in the overflow menu.
 * @cssprop [--nav-app-bar-height=64px] - The height of the bar, without the safe-area inset.
 * @cssprop [--nav-app-bar-color] - The background colour. Defaults to the theme's `surface` colour.
 * @cssprop [--nav-app-bar-scrolled-color] - The background colour while the screen is scrolled. Defaults to `--nav-app-bar-color` if you set that, and otherwise to the theme's `surface-container` colour.
 *
 * @example
 * ```html
 * <nav-app-bar></nav-app-bar>
 * <nav-host>
 *   <nav-destination route="/" label="Places">
 *     <nav-action icon="search" label="Search" route="/search"></nav-action>
 *   </nav-destination>
 *   <nav-destination route="/search" label="Search"></nav-destination>
 * </nav-host>
 * ```
 */
export class NavAppBar extends LitElement {
  static override styles = [iconStyles, styles];

  /**
   * The id of the bar's `<nav-host>`, in the same document or shadow root. Defaults to the nearest
   * host.
   */
  @property({ reflect: true }) for?: string;

  /** The bar's `<nav-host>`, as an element. Takes precedence over `for`. */
  @property({ attribute: false }) forElement?: Element | null;

  /** The tooltip and accessible name of the Up button. Defaults to `Back`. */
  @property({ attribute: 'up-label' }) upLabel = 'Back';

  /** The tooltip and accessible name of the overflow menu's button. Defaults to `More options`. */
  @property({ attribute: 'more-label' }) moreLabel = 'More options';

  readonly #connection = new HostConnection(this, () => this.#handleHostChange());
  readonly #list = new BarPane(this, 'list', () => this.#renderNow());
  readonly #main = new BarPane(this, 'main', () => this.#renderNow());
  readonly #layout = new PaneLayout(this);
  readonly #registration: ActionBar = {
    update: () => this.requestUpdate(),
    followHost: () => this.#handleHostChange(),
    controlFor: (action) => this.#panes.map((pane) => pane.controlFor(action)).find(Boolean),
  };
  #motion: AppBarMotion | undefined;

  /** The screens at the last render, bottom first, whether or not they hide the bar. */
  #pages: readonly Entry[] = [];
  #panes = [this.#main];
  #isHidden = false;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#handleSharedActionClick(event));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    actionRegistry().bars.add(this.#registration);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    actionRegistry().bars.delete(this.#registration);
  }

  // `willUpdate()` would be too early: Lit calls it before the controller that finds the host.
  protected override update(changed: PropertyValues): void {
    this.#startMotion();
    const root = this.renderRoot as ShadowRoot;
    const hadFocus = !!root.activeElement;
    const pages = this.#pages;
    this.#updateContent();
    super.update(changed);
    // A focused action may have been taken away. On a change of screen, the host moves the focus.
    if (hadFocus && !root.activeElement && sameItems(pages, this.#pages)) {
      tryFocus([...root.querySelectorAll('.bar .row > * > .button')].at(-1));
    }
    this.#layout.update(this.#connection.view, this.#isHidden ? [] : this.#panes);
    // The bar renders in the middle of a change of screen, before the host has laid it out.
    queueMicrotask(() => this.#motion?.play());
  }

  protected override render(): TemplateResult {
    const isFloating = this.#panes.some(({ content }) => floats(content));
    const isPreview = isPreviewed(this.#connection.view, this.#pages.at(-1));
    return html`<div
      class="spacer ${this.#isHidden ? 'hidden' : ''} ${isFloating ? 'floating' : ''}"
      role=${this.#isBanner ? 'banner' : nothing}
      ?inert=${this.#isHidden}
    >
      <div class="clip">
        <div class="panes ${isPreview ? 'preview' : ''}">
          ${this.#renderPane(this.#list)}${this.#renderPane(this.#main)}
        </div>
      </div>
    </div>`;
  }

  #renderPane(pane: BarPane): unknown {
    if (!this.#panes.includes(pane)) return nothing;
    const { hasUp, startAction } = pane.content;
    const start = html`<slot
        name="start"
        class="logo ${hasUp || startAction ? 'replaced' : ''}"
      ></slot
      >${this.#pages.length ? nothing : html`<slot name="fallback"></slot>`}`;
    return pane.render({
      textScale: this.#layout.textScale,
      moreLabel: this.moreLabel,
      upButton: this.#renderUpButton(),
      start: pane === this.#panes[0] ? start : nothing,
      end: pane === this.#main ? html`<slot></slot>` : nothing,
    });
  }

  #renderUpButton(): TemplateResult {
    return html`<button
      part="up"
      class="button"
      title=${this.upLabel}
      aria-label=${this.upLabel}
      @click=${this.#handleUpClick}
    >
      <touch-ripple></touch-ripple>${renderIcon('back')}
    </button>`;
  }

  #renderNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  /** Only the bar of the page's own host, the one that owns the browser's history, is its banner. */
  get #isBanner(): boolean {
    if (!this.#connection.view?.ownsHistory || this.#isHidden) return false;
    const isLandmark = (node: Node) => node instanceof Element && node.matches(LANDMARK_SELECTOR);
    return !composedAncestors(this).some(isLandmark);
  }

  /** Notes how the bar looks before it changes. The first screen's bar appears without motion. */
  #startMotion(): void {
    const { view } = this.#connection;
    const code = barMotion.loaded;
    if (!code || !view?.shown.length || !this.#pages.length) return;
    this.#motion ??= new code.AppBarMotion(this, () => this.#connection.view);
    if (displayedPages(view).at(-1) !== this.#pages.at(-1)) return this.#motion.start();
    for (const { content, element } of this.#panes) {
      const changesColor = content.entry && isScrolled(view, content.entry) !== content.isScrolled;
      if (changesColor && element) this.#motion.easeColor(element);
    }
  }

  #updateContent(): void {
    const { view } = this.#connection;
    const pages = displayedPages(view);
    const top = pages.at(-1);
    if (!sameItems(pages, this.#pages)) for (const pane of this.#panes) pane.overflowMenu.close();
    this.#pages = pages;
    this.#isHidden = !!view && !!top && view.hidesAppBar(top);
    if (this.#isHidden) {
      for (const pane of this.#panes) pane.content = whileHidden(pane.content);
      return;
    }

    const previous = this.#panes.findLast(({ content }) => content.entry)?.content ?? NO_CONTENT;
    const hasUp = !!view && !!top && canGoUpFrom(top, view, previous);
    const shared = findActions(this);
    // A list that is beside its placeholder has a pane to itself, just as it has beside a detail.
    const [list, detail] = pages;
    if (detail || (list && view?.paneOf?.(list) === 'list')) {
      const sharedAtEnd = shared.filter((action) => !isAtStart(action));
      this.#list.content = readContent(view, list, hasUp && !detail, shared.filter(isAtStart));
      this.#main.content = readContent(view, detail, hasUp && !!detail, sharedAtEnd);
      this.#panes = [this.#list, this.#main];
    } else {
      this.#list.content = NO_CONTENT;
      this.#main.content = readContent(view, top, hasUp, shared);
      this.#panes = [this.#main];
    }
  }

  #handleHostChange(): void {
    const pages = displayedPages(this.#connection.view);
    // The host is about to measure and focus a new screen, so the bar has to be up to date first.
    const isNew = !sameItems(pages, this.#pages) || this.#layout.isStale;
    if (this.hasUpdated && isNew) this.#renderNow();
    else this.requestUpdate();
  }

  #handleUpClick(event: Event): void {
    this.#connection.view?.follow({ element: event.currentTarget as Element, route: 'up' });
  }

  /**
   * An action's route is normally followed by the nearest host. If the bar's `for` names another
   * host, the actions that are children of the bar have to navigate that one.
   */
  #handleSharedActionClick(event: Event): void {
    const { view } = this.#connection;
    if (event.defaultPrevented || !view || view === nearestHost(this)) return;
    const action = findActions(this).find((shared) => shared === event.target);
    if (!action?.route) return;
    event.preventDefault();
    view.follow({ element: action, route: routeText(action.route) });
  }
}
