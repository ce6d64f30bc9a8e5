import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { iconStyles, renderIcon } from '../../icons/icons.js';
import { keyed } from '../../icons/keyed.js';
import { dispatchNavError, type EventHost } from '../../screens/events.js';
import type { HostView, TabView } from '../../screens/hosts.js';
import { tryFocus } from '../../support/composed-tree.js';
import { isPlainClick } from '../../support/presses.js';
import type { SegueError } from '../../support/segue-error.js';
import { HostConnection } from '../internal/host-connection.js';
import { readKeyword } from '../internal/read-attributes.js';
import { actionRegistry } from '../nav-action/registry.js';
import { AutoRail } from './auto-rail.js';
import { ScreenFollower } from './screen-follower.js';
import { styles } from './styles.js';

const MAX_BADGE_COUNT = 999;

/**
 * Shows the tabs of a `<nav-host>`: one link for each `<nav-graph tab>`, with the graph's label,
 * icon and badge. It is a bar at the bottom of a narrow layout, and a rail at the side of a wide one.
 *
 * Selecting a tab returns to that tab's own back stack. Selecting the current tab pops it to its
 * first screen or, if it is already there, scrolls to the top.
 *
 * A `<nav-destination>` can hide the bar with `nav-bar="hidden"`, or hide it while the user scrolls
 * with `hide-on-scroll="nav-bar"`.
 *
 * Plain links inside the tag are a fallback. They show until the host starts, and when JavaScript is off.
 *
 * @summary Shows the app's tabs in a tab bar, or in a rail on a wide screen.
 *
 * @slot - Plain `<a href>` links, one for each tab. They show until the host starts, and when JavaScript is off.
 * @attr {string} rail - The bar sets this attribute while it is a rail, so that your CSS can select it. Do not set it yourself.
 * @csspart bar - The surface behind the tabs.
 * @csspart tab - Each tab's link.
 * @csspart current - The current tab's link.
 * @csspart indicator - The pill that moves to the current tab.
 * @csspart label - Each tab's label.
 * @csspart badge - Each tab's badge.
 * @cssprop [--nav-bar-height=80px] - The height of the bar, without the safe-area inset.
 * @cssprop [--nav-bar-rail-width=80px] - The width of the rail. Set it on the bar's parent or a higher ancestor.
 * @cssprop [--nav-bar-color] - The background colour. Defaults to the theme's `surface-container` colour, or to `surface` for a rail.
 *
 * @example
 * ```html
 * <nav-host>
 *   <nav-graph tab route="/places" label="Places" icon="photo">
 *     <nav-destination route="/places">All places</nav-destination>
 *   </nav-graph>
 *   <nav-graph tab route="/me" label="Profile" icon="person" badge="3">
 *     <nav-destination route="/me">Your profile</nav-destination>
 *   </nav-graph>
 * </nav-host>
 * <nav-bar></nav-bar>
 * ```
 */
export class NavBar extends LitElement {
  static override styles = [iconStyles, styles];

  /**
   * The id of the bar's `<nav-host>`, in the same document or shadow root. Defaults to the nearest
   * host.
   */
  @property({ reflect: true }) for?: string;

  /** The bar's `<nav-host>`, as an element. Takes precedence over `for`. */
  @property({ attribute: false }) forElement?: Element | null;

  /**
   * Whether to show a bar or a rail. With `auto`, the bar becomes a rail when its parent is at least
   * 600px wide. `bar` and `rail` keep one shape, and stay where your CSS puts them. Defaults to `auto`.
   */
  @property() layout: 'auto' | 'bar' | 'rail' = 'auto';

  /** The accessible name of the navigation landmark. Set it if the page has other navigation too. */
  @property() label?: string;

  /** What a screen reader says for a badge that is only a dot. Defaults to `New`. */
  @property({ attribute: 'badge-label' }) badgeLabel = 'New';

  readonly #connection = new HostConnection(this, () => this.#handleHostChange());
  readonly #follower = new ScreenFollower(this);
  readonly #autoRail = new AutoRail(this);
  /** The value of `layout`, checked and in lower case. */
  #layout: NavBar['layout'] = 'auto';

  protected override update(changed: PropertyValues): void {
    if (changed.has('layout')) {
      this.#layout = readKeyword('layout', this.layout, ['auto', 'bar', 'rail']) ?? 'auto';
    }
    this.#follower.read(this.#connection.view);
    this.#updateShape();

    // When a tab is added or removed, the tabs after it get new elements and would lose the focus.
    const root = this.renderRoot as ShadowRoot;
    const focused = root.activeElement ?? this.querySelector(':focus');
    super.update(changed);
    if (focused) {
      const isSame = ({ href }: HTMLAnchorElement) => href === (focused as HTMLAnchorElement).href;
      tryFocus(
        [...root.querySelectorAll('a')].find(isSame) ?? root.querySelector('[aria-current]'),
      );
    }
  }

  protected override render(): unknown {
    if (this.#isEmpty) return nothing;
    const { view } = this.#connection;
    const { isHidden, isFloating } = this.#follower;
    return html`<div
      class="clip ${isHidden ? 'hidden' : ''} ${isFloating ? 'floating' : ''}"
      ?inert=${isHidden}
    >
      <nav part="bar" aria-label=${this.label || nothing}>
        <div class="tabs">
          ${view?.tabs.length ? this.#renderIndicator() : html`<slot></slot>`}
          ${view?.tabs.map((tab) => keyed(tab.route, this.#renderTab(tab, view)))}
        </div>
      </nav>
    </div>`;
  }

  protected override updated(): void {
    // A `style` attribute in the template would be refused by a strict Content Security Policy.
    const track = this.renderRoot.querySelector<HTMLElement>('.indicator-track');
    track?.style.setProperty('--_index', String(this.#currentIndex));
  }

  #handleHostChange(): void {
    const { view } = this.#connection;
    this.requestUpdate();
    if (!view || !this.hasUpdated || !this.#follower.isAboutToMove(view)) return;
    // An app bar goes first, to note where its titles are before a rail moves them.
    for (const appBar of actionRegistry().bars) appBar.followHost?.();
    // The host is about to measure a new screen, so the bar has to have taken or left its room.
    this.performUpdate();
  }

  /** Whether the host has no tabs. Until it has started, the bar keeps its room for those to come. */
  get #isEmpty(): boolean {
    const { view } = this.#connection;
    return !!view?.nav.current && view.tabs.length === 0;
  }

  /** The bar's host. One whose script has yet to arrive counts too, so that the page never shifts. */
  get #navHost(): Element | undefined {
    const pending = () => this.parentNode?.querySelector('nav-host:not(:defined) nav-graph[tab]');
    return this.#connection.view?.element ?? pending()?.closest('nav-host') ?? undefined;
  }

  get #currentIndex(): number {
    const { view } = this.#connection;
    return view?.tabs.findIndex(({ route }) => route === view.nav.currentTab) ?? -1;
  }

  /** Decides between bar and rail, and sets the `rail` attribute that the styles select. */
  #updateShape(): void {
    const isAuto = this.#layout === 'auto' && !this.#isEmpty;
    this.#autoRail.watch(isAuto ? this.#navHost : undefined, this.#connection.view?.widthProbe);

    this.#autoRail.setHidden(this.#follower.isHidden);

    if (this.#autoRail.isRail || this.#layout === 'rail') {
      const value = this.#autoRail.isRail ? 'auto' : '';
      if (this.getAttribute('rail') !== value) this.setAttribute('rail', value);
    } else {
      this.removeAttribute('rail');
    }
    this.toggleAttribute('data-hidden', this.#follower.isHidden);
  }

  #renderIndicator(): unknown {
    if (this.#currentIndex < 0) return nothing;
    // A change of shape gets a new element, so that it does not slide in from its old place.
    return keyed(
      this.hasAttribute('rail'),
      html`<div class="indicator-track"><div part="indicator" class="pill indicator"></div></div>`,
    );
  }

  #renderTab(tab: TabView, view: HostView): TemplateResult {
    const { route, icon } = tab;
    const label = tab.label || route.slice(1) || route;
    const badge = badgeText(tab.badge);
    const isCurrent = route === view.nav.currentTab;
    return html`<a
      id=${route}
      part="tab ${isCurrent ? 'current' : ''}"
      href=${view.nav.href(tab.url ?? route)}
      aria-current=${isCurrent ? 'page' : nothing}
      aria-label=${badge === undefined ? nothing : `${label}, ${badge || this.badgeLabel}`}
      @click=${(event: MouseEvent) => handleTabClick(event, route, view)}
    >
      <span part="label" class="label">${label}</span>
      <span class="pill" aria-hidden="true">
        <touch-ripple for=${route}></touch-ripple>
        ${icon ? renderIcon(icon) : renderInitial(label)}
      </span>
      ${badge === undefined ? nothing : renderBadge(badge)}
    </a>`;
  }
}

function handleTabClick(event: MouseEvent, route: string, view: HostView): void {
  if (event.defaultPrevented || !isPlainClick(event)) return;
  event.preventDefault();

  const { nav } = view;
  const isAtRootOfTab = route === nav.currentTab && nav.stack.length === 1 && !nav.pending;
  if (isAtRootOfTab) view.scrollToTop();
  nav
    .selectTab(route)
    .catch((error: SegueError) => dispatchNavError(view.element as EventHost, error));
}

/** The text to show for a `badge` attribute: `''` for a dot, and `undefined` for no badge. */
function badgeText(badge: string | null): string | undefined {
  const text = badge?.trim();
  if (text === undefined || /^(0|false)$/i.test(text)) return undefined;
  if (text === 'true') return '';
  return Number(text) > MAX_BADGE_COUNT ? `${MAX_BADGE_COUNT}+` : text;
}

function renderBadge(text: string): TemplateResult {
  return html`<span class="badge-track" aria-hidden="true"
    ><span part="badge" class="badge ${text ? '' : 'dot'}">${text}</span></span
  >`;
}

/** A tab with no icon shows its first letter. CSS draws it, so it is not part of the link's text. */
function renderInitial(label: string): TemplateResult {
  const [letter = ''] = label;
  return html`<span class="initial" data-letter=${letter}></span>`;
}
