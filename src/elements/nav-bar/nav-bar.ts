import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { keyed } from 'lit/directives/keyed.js';
import { iconStyles, renderIcon } from '../../icons/icons.js';
import { reportTo, type EventHost } from '../../screens/events.js';
import type { HostView, TabView } from '../../screens/hosts.js';
import { parseKeyword } from '../../support/attribute-values.js';
import { tryFocus } from '../../support/composed-tree.js';
import { isPlainClick } from '../../support/presses.js';
import type { SegueError } from '../../support/segue-error.js';
import { tryOrReport } from '../../support/segue-error.js';
import { HostConnection } from '../internal/host-connection.js';
import { AutoRail } from './auto-rail.js';
import { styles } from './styles.js';

const LAYOUTS = ['auto', 'bar', 'rail'] as const;
const MAX_COUNT = 999;

/** The text of a badge: `''` for a dot, and `undefined` when there is nothing to count. */
function badgeText(badge: string | null): string | undefined {
  const text = badge?.trim();
  if (/^(0|false)$/i.test(text ?? '0')) return undefined;
  if (text === 'true') return '';
  return Number(text) > MAX_COUNT ? `${MAX_COUNT}+` : text;
}

/**
 * @summary The host's tabs, as a Material navigation bar or, when there is room, a rail.
 *
 * @attr {string} rail - Present while it is a rail. The bar sets it, for styles to select.
 * @csspart bar - The surface.
 * @csspart tab - Each tab's link.
 * @csspart current - The current tab's link.
 * @csspart indicator - The pill that moves to the current tab.
 * @csspart label - Each tab's label.
 * @csspart badge - Each badge.
 * @cssprop [--nav-bar-height=80px] - The height of the bar, without the safe-area inset.
 * @cssprop [--nav-bar-rail-width=80px] - The width of the rail. Set it on the bar's parent.
 * @cssprop [--nav-bar-color] - Its background.
 */
export class NavBar extends LitElement {
  static override styles = [iconStyles, styles];

  /** The id of its `<nav-host>`, in the same root. The default is the page's host. */
  @property({ reflect: true }) for?: string;
  /** Its `<nav-host>`. It wins over `for`. */
  @property({ attribute: false }) forElement?: Element | null;
  /**
   * `auto` is a bar that moves to the side of its parent when that is 600px wide. `bar` and `rail`
   * keep their shape, and stay where the page puts them.
   */
  @property() layout: (typeof LAYOUTS)[number] = 'auto';
  /** Its name among the page's landmarks, for a page that has other navigation too. */
  @property() label?: string;
  /** What a screen reader says for a badge that is only a dot. */
  @property({ attribute: 'badge-label' }) badgeLabel = 'New';

  readonly #connection = new HostConnection(this);
  readonly #autoRail = new AutoRail(this);
  #layout: (typeof LAYOUTS)[number] = 'auto';

  protected override update(changed: PropertyValues): void {
    if (changed.has('layout')) {
      this.#layout = tryOrReport(() => parseKeyword('layout', this.layout, LAYOUTS)) ?? 'auto';
    }
    const isAuto = this.#layout === 'auto' && !this.#isEmpty;
    this.#autoRail.follow(isAuto ? this.#connection.view?.element : undefined);
    const rail = this.#autoRail.isOn ? 'auto' : this.#layout === 'rail' ? '' : null;
    if (rail === null) this.removeAttribute('rail');
    else if (rail !== this.getAttribute('rail')) this.setAttribute('rail', rail);
    // A tab that comes or goes has those after it drawn anew.
    const root = this.shadowRoot!;
    const focused = root.activeElement;
    super.update(changed);
    if (focused) tryFocus(root.getElementById(focused.id) ?? root.querySelector('[aria-current]'));
  }

  /** Until its host has started, the bar keeps its place for the tabs that will come. */
  get #isEmpty(): boolean {
    const { view } = this.#connection;
    return !!view?.nav.current && !view.tabs.length;
  }

  get #currentIndex(): number {
    const { view } = this.#connection;
    return view?.tabs.findIndex(({ route }) => route === view.nav.currentTab) ?? -1;
  }

  protected override render(): unknown {
    if (this.#isEmpty) return nothing;
    const { view } = this.#connection;
    // A new shape gets a new indicator, which so does not fly in from its place in the old one.
    const indicator = keyed(
      this.hasAttribute('rail'),
      html`<div class="track"><div part="indicator" class="pill indicator"></div></div>`,
    );
    return html`<nav part="bar" aria-label=${this.label || nothing}>
      <div class="tabs">
        ${this.#currentIndex < 0 ? nothing : indicator}
        ${view?.tabs.map((tab) => keyed(tab.route, this.#renderTab(tab, view)))}
      </div>
    </nav>`;
  }

  #renderTab(tab: TabView, view: HostView): TemplateResult {
    const { route, icon } = tab;
    const label = tab.label || route.slice(1) || route;
    const badge = badgeText(tab.badge);
    const isCurrent = route === view.nav.currentTab;
    return html`<a
      id=${route}
      part="tab ${isCurrent ? 'current' : ''}"
      href=${view.nav.href(route)}
      aria-current=${isCurrent ? 'page' : nothing}
      aria-label=${badge === undefined ? nothing : `${label}, ${badge || this.badgeLabel}`}
      @click=${(event: MouseEvent) => this.#select(route, view, event)}
    >
      <span part="label" class="label">${label}</span>
      <span class="pill" aria-hidden="true">
        <touch-ripple for=${route}></touch-ripple>
        ${icon ? renderIcon(icon) : html`<span class="initial" data-letter=${[...label][0] ?? ''}></span>`}
        ${badge === undefined ? nothing : html`<span part="badge" class="badge ${badge ? '' : 'dot'}">${badge}</span>`}
      </span>
    </a>`;
  }

  protected override updated(): void {
    const track = this.renderRoot.querySelector<HTMLElement>('.track');
    track?.style.setProperty('--_index', String(this.#currentIndex));
  }

  #select(route: string, view: HostView, event: MouseEvent): void {
    if (event.defaultPrevented || !isPlainClick(event)) return;
    event.preventDefault();
    const { nav } = view;
    if (route === nav.currentTab && nav.stack.length === 1 && !nav.pending) view.scrollToTop();
    nav.selectTab(route).catch((error: SegueError) => reportTo(view.element as EventHost, error));
  }
}
