import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { keyed } from 'lit/directives/keyed.js';
import { iconStyles, renderIcon } from '../../icons/icons.js';
import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { isOverlay } from '../../navigation/stack/state.js';
import type { Entry } from '../../navigation/types.js';
import { nearestHost, type HostView } from '../../screens/hosts.js';
import { composedAncestors } from '../../support/composed-tree.js';
import { HostConnection } from '../internal/host-connection.js';
import type { NavAction } from '../nav-action/nav-action.js';
import { registry, type ActionBar } from '../nav-action/registry.js';
import { renderButton, type Control } from './action-button.js';
import { findActions } from './find-actions.js';
import { fitActions, slotsIn } from './fit-actions.js';
import { keyedList } from './keyed-list.js';
import { OverflowMenu } from './menu/action-menu.js';
import { menuStyles } from './menu/styles.js';
import { styles } from './styles.js';

/** What the bar draws for a screen. */
interface Face {
  entry?: Entry;
  title: string;
  hasUp: boolean;
  start?: NavAction;
  inBar: NavAction[];
  inMenu: NavAction[];
}

const LANDMARK = 'header, main, section, article, aside, nav, dialog, [role]';

/** The screens on show, top first. Dialogs and sheets leave the bar as it is. */
const pagesOf = (view: HostView | undefined): Entry[] =>
  (view?.shown.length ? view.shown : (view?.nav.visible ?? []))
    .filter((entry) => !isOverlay(entry as StackEntry))
    .reverse();

/** A title that is fading out, and the opacity that it set off from. */
interface OldTitle {
  text: string;
  side: string;
  opacity: number;
}

const sideOf = ({ start, hasUp }: Face) => (start || hasUp ? 'indented' : '');

/**
 * @summary One Material top app bar for every screen. It stays in place, and shows the current
 * screen's label, its `<nav-action>`s, and an Up button when there is somewhere to go.
 *
 * @slot - What every screen shares: `<nav-action>`s, and anything else, which goes at the end.
 * @csspart bar - The surface.
 * @csspart up - The Up button.
 * @csspart title - The heading.
 * @csspart action - Each action's button.
 * @csspart more - The button of the overflow menu.
 * @csspart menu - The overflow menu.
 * @csspart menu-item - Each action in the menu.
 * @cssprop [--nav-app-bar-height=64px] - Its height, without the safe-area inset.
 * @cssprop [--nav-app-bar-color] - Its background. The default is the surface colour.
 * @cssprop [--nav-app-bar-scrolled-color] - Its background while the screen is scrolled.
 */
export class NavAppBar extends LitElement {
  static override styles = [iconStyles, styles, menuStyles];

  /** The id of its `<nav-host>`, in the same root. The default is the page's host. */
  @property({ reflect: true }) for?: string;
  /** Its `<nav-host>`. It wins over `for`. */
  @property({ attribute: false }) forElement?: Element | null;
  /** The name of the Up button. */
  @property({ attribute: 'up-label' }) upLabel = 'Back';
  /** The name of the overflow menu. */
  @property({ attribute: 'more-label' }) moreLabel = 'More options';

  readonly #connection = new HostConnection(this, () => this.#onHostChange());
  readonly #menu = new OverflowMenu(this);
  readonly #forActions: ActionBar = {
    update: () => this.requestUpdate(),
    controlFor: (action) => this.#controlFor(action),
  };
  #resizes: ResizeObserver | undefined;
  #slots = slotsIn(360);
  #entry: Entry | undefined;
  #isHidden = false;
  /** Whether the screen has ever changed. The first one appears without motion. */
  #hasMoved = false;
  #face: Face = { title: '', hasUp: false, inBar: [], inMenu: [] };
  #oldTitle: OldTitle | undefined;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#followOwnAction(event));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    registry().bars.add(this.#forActions);
    this.#resizes = new ResizeObserver(() => {
      const before = this.#slots;
      this.#slots = slotsIn(this.offsetWidth);
      if (this.#slots !== before) this.requestUpdate();
    });
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    registry().bars.delete(this.#forActions);
    this.#resizes?.disconnect();
  }

  #onHostChange(): void {
    this.requestUpdate();
    // The host is about to measure and focus its new screen, so the bar must be ready now.
    const [entry] = pagesOf(this.#connection.view);
    if (this.hasUpdated && entry !== this.#entry) this.performUpdate();
  }

  /** Works out what to draw. This runs as part of rendering, once `for` has been followed. */
  #look(): void {
    const { view } = this.#connection;
    const pages = pagesOf(view);
    const [entry] = pages;
    if (entry !== this.#entry) {
      this.#hasMoved ||= !!this.#entry && !!entry;
      this.#entry = entry;
      this.#menu.close();
    }
    const wasHidden = this.#isHidden;
    this.#isHidden = !!entry && !!view?.hidesAppBar(entry);
    const before = this.#face;
    // On its way out of sight, the bar keeps its title.
    if (this.#isHidden) {
      this.#face = { ...before, entry: undefined, start: undefined, inBar: [], inMenu: [] };
      return;
    }

    // Beside a detail, the list keeps its actions too, after the detail's.
    const [own = [], ...others] = pages.map(({ element }) => findActions(element));
    const shared = findActions(this);
    const isStart = ({ keywords }: NavAction) => keywords.place === 'start';
    const atEnd = [own, ...others, shared].flat().filter((action) => !isStart(action));
    const hasUp = this.#hasUp(view, entry);
    const title = entry?.label ?? '';
    this.#face = {
      entry,
      title,
      hasUp,
      start: own.find(isStart) ?? (hasUp ? undefined : shared.find(isStart)),
      ...fitActions(atEnd, this.#slots),
    };
    if (entry !== before.entry) {
      const isSame = title === before.title && sideOf(before) === sideOf(this.#face);
      if (!this.#hasMoved || wasHidden) this.#oldTitle = undefined;
      else if (!isSame) this.#oldTitle = this.#titleOnShow(before);
    }
  }

  /** In mid-fade that is a faint title, and may still be the one before `face`. */
  #titleOnShow(face: Face): OldTitle {
    const opacityOf = (selector: string) =>
      Number(getComputedStyle(this.renderRoot.querySelector(selector)!).opacity);
    const old = this.#oldTitle;
    const opacity = old && opacityOf('.old');
    return opacity
      ? { ...old, opacity }
      : { text: face.title, side: sideOf(face), opacity: old ? opacityOf('.new') : 1 };
  }

  #hasUp(view: HostView | undefined, entry: Entry | undefined): boolean {
    if (!view || !entry) return false;
    if (entry === view.nav.current) return view.canGoUp;
    // The screen is under an overlay, or stays up while the next one loads.
    return entry === this.#face.entry ? this.#face.hasUp : view.nav.stack.indexOf(entry) > 0;
  }

  #controlFor(action: NavAction): HTMLElement | undefined {
    if (this.#face.inMenu.includes(action)) return this.#menu.button ?? undefined;
    const controls = this.renderRoot.querySelectorAll<Control>('[part=action]');
    return [...controls].find((control) => control.action === action);
  }

  /** The route of an action in the bar itself belongs to the bar's host, not to the nearest. */
  #followOwnAction(event: Event): void {
    const { view } = this.#connection;
    const action = findActions(this).find((own) => own === event.target);
    if (!action?.route || event.defaultPrevented || !view || view === nearestHost(this)) return;
    event.preventDefault();
    const { route } = action;
    view.follow({ element: action, route: typeof route === 'string' ? route : route.pattern });
  }

  protected override render(): TemplateResult {
    this.#look();
    const { view } = this.#connection;
    const { title, inBar, inMenu } = this.#face;
    const old = this.#oldTitle;
    const isBanner =
      view?.ownsHistory &&
      !this.#isHidden &&
      !composedAncestors(this).some((node) => node instanceof Element && node.matches(LANDMARK));
    const states = `${this.#isHidden ? 'hidden' : ''} ${this.#hasMoved ? 'moving' : ''}`;
    return html`<div
      class="room ${states}"
      role=${isBanner ? 'banner' : nothing}
      ?inert=${this.#isHidden}
    >
      <div class="window">
        <div part="bar" class="bar ${view?.isScrolled ? 'scrolled' : ''}">
          <div class="start">${this.#renderStart()}</div>
          <div class="titles">
            ${keyed(
              old,
              html` ${old ? html`<span class="title old ${old.side}" data-text=${old.text} .style=${`--_from:${old.opacity}`} aria-hidden="true"></span>` : nothing}
                <h1
                  part="title"
                  class="title ${old ? 'new' : ''} ${sideOf(this.#face)}"
                  ?hidden=${!title}
                >
                  ${title}
                </h1>`,
            )}
          </div>
          <div class="end">
            ${keyedList(inBar, renderButton)}
            ${inMenu.length ? this.#menu.render(inMenu, this.moreLabel) : nothing}
            <slot></slot>
          </div>
        </div>
      </div>
    </div>`;
  }

  #renderStart(): unknown {
    const { start, hasUp } = this.#face;
    if (start) return keyed(start, renderButton(start));
    if (!hasUp) return nothing;
    return html`<button
      part="up"
      class="button"
      title=${this.upLabel}
      aria-label=${this.upLabel}
      @click=${this.#onUp}
    >
      <touch-ripple></touch-ripple>${renderIcon('back')}
    </button>`;
  }

  #onUp(event: Event): void {
    this.#connection.view?.follow({ element: event.currentTarget as Element, route: 'up' });
  }
}
