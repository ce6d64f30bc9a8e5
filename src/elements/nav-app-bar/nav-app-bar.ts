import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { keyed } from 'lit/directives/keyed.js';
import { iconStyles, renderIcon } from '../../icons/icons.js';
import type { Entry } from '../../navigation/types/index.js';
import { nearestHost } from '../../screens/hosts.js';
import { composedAncestors } from '../../support/composed-tree.js';
import { HostConnection } from '../internal/host-connection.js';
import { routeText } from '../internal/route-link.js';
import { actionRegistry, type ActionBar, type BarAction } from '../nav-action/registry.js';
import { renderActionButton, renderActions, type ActionControl } from './action-button.js';
import { describedEntries, readContent, type BarContent } from './bar-content.js';
import type { ContentFade } from './fade/content-fade.js';
import { contentFade } from './fade/lazy.js';
import { findActions } from './find-actions.js';
import {
  capacityAt,
  fitActions,
  MIN_CAPACITY,
  needsMenu,
  type FittedActions,
} from './fit-actions.js';
import { actionMenu } from './menu/lazy.js';
import { OverflowMenu } from './overflow-menu.js';
import { styles } from './styles.js';

/** The width of a common phone, which is assumed until the bar has been measured. */
const ASSUMED_WIDTH_PX = 360;
/** The size of a `rem`, unless the user or the page has changed it. */
const DEFAULT_FONT_SIZE_PX = 16;

/** A banner landmark must not be nested in any of these. */
const LANDMARK_SELECTOR = 'header, main, section, article, aside, nav, dialog, [role]';

/**
 * One Material top app bar for all the screens of a `<nav-host>`. It stays in place while the
 * screens move, and shows the current screen's label, its `<nav-action>`s, and an Up button when
 * there is somewhere to go. Actions that do not fit go into an overflow menu.
 *
 * To hide the bar for one screen, set `app-bar="hidden"` on that `<nav-destination>`.
 *
 * @summary A Material top app bar that follows the current screen.
 *
 * @slot - Content for every screen: `<nav-action>`s, and anything else, which goes at the end of the bar.
 * @csspart bar - The surface behind the title and the buttons.
 * @csspart up - The Up button.
 * @csspart title - The heading.
 * @csspart action - Each action's button.
 * @csspart more - The button that opens the overflow menu.
 * @csspart menu - The overflow menu.
 * @csspart menu-item - Each action in the overflow menu.
 * @cssprop [--nav-app-bar-height=64px] - The height of the bar, without the safe-area inset.
 * @cssprop [--nav-app-bar-color] - The background. Defaults to the theme's `surface` colour.
 * @cssprop [--nav-app-bar-scrolled-color] - The background while the screen is scrolled. Defaults to `--nav-app-bar-color` if that is set, or else to the theme's `surface-container` colour.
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
  readonly #overflowMenu = new OverflowMenu(this, () => this.#renderNow());
  readonly #registration: ActionBar = {
    update: () => this.requestUpdate(),
    controlFor: (action) => this.#controlFor(action),
  };
  #fade: ContentFade | undefined;
  #resizeObserver: ResizeObserver | undefined;
  #capacity = capacityAt(ASSUMED_WIDTH_PX);
  #textScale = 1;

  /** The top entry at the last render, whether or not it hides the bar. */
  #entry: Entry | undefined;
  #content: BarContent = { title: '', hasUp: false, endActions: [] };
  #actions: FittedActions = { inBar: [], inMenu: [] };
  #isHidden = false;
  /** False until the screen first changes, since the first screen's bar appears without motion. */
  #isAnimated = false;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#handleSharedActionClick(event));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    actionRegistry().bars.add(this.#registration);
    this.#resizeObserver ??= new ResizeObserver(() => this.#handleResize());
    this.#resizeObserver.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    actionRegistry().bars.delete(this.#registration);
    this.#resizeObserver?.disconnect();
  }

  // `willUpdate()` would be too early: Lit calls it before the controller that finds the host.
  protected override update(changed: PropertyValues): void {
    this.#updateContent();
    const { endActions } = this.#content;
    this.#actions = fitActions(endActions, this.#capacity, this.#textScale);
    // The bar can become narrower at any time, so this goes by its smallest size.
    if (needsMenu(endActions, MIN_CAPACITY, this.#textScale)) actionMenu.prefetch();
    super.update(changed);
  }

  protected override render(): TemplateResult {
    return html`<div
      class="spacer ${this.#isHidden ? 'hidden' : ''} ${this.#isAnimated ? 'animated' : ''}"
      role=${this.#isBanner ? 'banner' : nothing}
      ?inert=${this.#isHidden}
    >
      <div class="clip">
        <div part="bar" class="bar ${this.#connection.view?.isScrolled ? 'scrolled' : ''}">
          <div class="rows ${this.#isPreview ? 'preview' : ''}">${this.#renderRow()}</div>
          <slot></slot>
        </div>
      </div>
    </div>`;
  }

  #renderRow(): TemplateResult {
    const { title, hasUp, startAction } = this.#content;
    const { inBar, inMenu } = this.#actions;
    return html`<div class="row">
      <div class="start">${this.#renderStart()}</div>
      <div class="middle">
        <h1 part="title" class="title ${hasUp || startAction ? 'indented' : ''}" ?hidden=${!title}>
          ${title}
        </h1>
      </div>
      <div class="end">
        ${renderActions(inBar, renderActionButton)}
        ${inMenu.length > 0 ? this.#overflowMenu.render(inMenu, this.moreLabel) : nothing}
      </div>
    </div>`;
  }

  #renderStart(): unknown {
    const { startAction, hasUp } = this.#content;
    if (startAction) return keyed(startAction, renderActionButton(startAction));
    if (!hasUp) return nothing;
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

  /** Whether the content is that of a screen which a swipe is revealing, and may yet cover again. */
  get #isPreview(): boolean {
    const shown = this.#connection.view?.shown ?? [];
    return shown.length > 0 && !shown.some((entry) => entry === this.#entry);
  }

  /** Only the bar of the page's own host, the one that owns the browser's history, is its banner. */
  get #isBanner(): boolean {
    if (!this.#connection.view?.ownsHistory || this.#isHidden) return false;
    const isLandmark = (node: Node) => node instanceof Element && node.matches(LANDMARK_SELECTOR);
    return !composedAncestors(this).some(isLandmark);
  }

  #updateContent(): void {
    const { view } = this.#connection;
    const [entry] = describedEntries(view);
    if (entry !== this.#entry) {
      if (entry && this.#entry) this.#isAnimated = true;
      this.#entry = entry;
      this.#overflowMenu.close();
      this.#fadeContent();
    }

    const previous = this.#content;
    this.#isHidden = !!view && !!entry && view.hidesAppBar(entry);
    if (this.#isHidden) {
      // The bar keeps its title and Up button while it slides out of view.
      this.#content = { title: previous.title, hasUp: previous.hasUp, endActions: [] };
    } else {
      this.#content = readContent(this, view, previous);
    }
  }

  #fadeContent(): void {
    const code = contentFade.loaded;
    if (!code) return contentFade.prefetch();
    this.#fade ??= new code.ContentFade(this, () => this.#connection.view?.run);
    // A bar that was hidden slides in with its new content complete.
    if (this.#isAnimated && !this.#isHidden) this.#fade.start();
    else this.#fade.stop();
  }

  #controlFor(action: BarAction): HTMLElement | undefined {
    if (this.#actions.inMenu.includes(action)) return this.#overflowMenu.button;
    const controls = this.renderRoot.querySelectorAll<ActionControl>('[part=action]');
    return [...controls].find((control) => control.action === action);
  }

  #handleHostChange(): void {
    const [entry] = describedEntries(this.#connection.view);
    // The host is about to measure and focus a new screen, so the bar has to be up to date first.
    if (this.hasUpdated && entry !== this.#entry) this.#renderNow();
    else this.requestUpdate();
  }

  #handleResize(): void {
    const capacity = capacityAt(this.offsetWidth);
    const { fontSize } = getComputedStyle(document.documentElement);
    const textScale = Math.max(parseFloat(fontSize) / DEFAULT_FONT_SIZE_PX, 1);
    if (capacity === this.#capacity && textScale === this.#textScale) return;
    this.#capacity = capacity;
    this.#textScale = textScale;
    this.requestUpdate();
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
