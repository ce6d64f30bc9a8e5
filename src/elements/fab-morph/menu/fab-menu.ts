import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { renderIcon } from '../../../icons/icons.js';
import type { NavEntryEvent } from '../../../screens/events.js';
import { composedContains } from '../../../support/composed-tree.js';
import { CloseOnBack } from '../../internal/close-on-back.js';
import { closeOnEscape } from '../../internal/close-on-escape.js';
import { withStateFallback, type CustomStates } from '../../internal/custom-states.js';
import { actionRegistry, type ActionBar, type BarAction } from '../../nav-action/registry.js';
import {
  handleControlClick,
  hrefOf,
  isToggle,
  nameOf,
  renderActions,
  toggleStateOf,
} from '../../nav-app-bar/action-button.js';
import { FIRST_ITEM, itemOpenedBy, MenuKeys } from '../../nav-app-bar/menu/menu-keys.js';
import { actionsOf, type MenuOwner } from './menu-owner.js';
import { placeMenu } from './place-menu.js';
import { styles } from './styles.js';

const menuStyles = withStateFallback(styles);
/** With fewer items than this, each still follows the last after as short a time. */
const MIN_STAGGER_STEPS = 4;

/**
 * Material's FAB menu, with the keyboard support of the ARIA menu button pattern. It is laid out
 * against its button, so it moves with that: over a snackbar, and with a screen that leaves.
 */
export class FabMenu implements ReactiveController, ActionBar {
  readonly #fab: MenuOwner;
  readonly #states: CustomStates;
  readonly #keys = new MenuKeys(() => this.#close());
  /** Is there while the menu is open, and aborts when it closes. */
  #open: AbortController | undefined;
  /** Whether the items are in the DOM, which they also are while they fade out. */
  #isShown = false;
  #itemToFocus = FIRST_ITEM;

  constructor(fab: MenuOwner, states: CustomStates) {
    this.#fab = fab;
    this.#states = states;
    fab.addController(this);
    new CloseOnBack(fab, {
      isOpen: () => this.#shouldBeOpen,
      wantsStep: () => fab.opensMenu && fab.closeOnBack,
      setOpen: (isOpen) => fab.toggleMenu(isOpen),
    });
    fab.addEventListener('keydown', (event) => this.#handleButtonKeyDown(event));

    const root = fab.renderRoot as ShadowRoot;
    const { styleSheet } = menuStyles;
    if (styleSheet) root.adoptedStyleSheets = [...root.adoptedStyleSheets, styleSheet];
  }

  /** Is called when any `<nav-action>` has been added, removed or changed. */
  update(): void {
    if (this.#isShown) this.#fab.requestUpdate();
  }

  /** The button stands in for its actions: the focus, and a container transform, return to it. */
  controlFor(action: BarAction): HTMLElement | undefined {
    return this.#fab.opensMenu && this.#fab.contains(action) ? this.#fab : undefined;
  }

  render(): TemplateResult | typeof nothing {
    this.#isShown ||= this.#shouldBeOpen;
    if (!this.#isShown) return nothing;
    return html`<div
      id="menu"
      part="menu"
      role="menu"
      aria-labelledby="button"
      @click=${this.#handleMenuClick}
      @keydown=${(event: KeyboardEvent) => this.#keys.handleKeyDown(event, this.#items)}
    >
      ${renderActions(actionsOf(this.#fab), renderItem)}
    </div>`;
  }

  hostConnected(): void {
    actionRegistry().bars.add(this);
  }

  hostDisconnected(): void {
    actionRegistry().bars.delete(this);
    this.#open?.abort();
    this.#open = undefined;
    this.#fab.requestUpdate();
  }

  hostUpdated(): void {
    const menu = this.#menu;
    this.#states.toggle('menu-shown', !!menu);
    if (!menu) return;
    if (this.#shouldBeOpen) this.#showOpen(menu);
    else if (!menu.inert) this.#showClosed(menu);
  }

  get #shouldBeOpen(): boolean {
    const { opensMenu, active, isConnected } = this.#fab;
    return opensMenu && active && isConnected;
  }

  get #menu(): HTMLElement | null {
    return this.#fab.renderRoot.querySelector('#menu');
  }

  get #button(): HTMLElement | null {
    return this.#fab.renderRoot.querySelector('#button');
  }

  get #items(): HTMLElement[] {
    return [...this.#fab.renderRoot.querySelectorAll<HTMLElement>('.item')];
  }

  #close(): void {
    this.#fab.toggleMenu(false);
  }

  #showOpen(menu: HTMLElement): void {
    const isOpening = !this.#open;
    // This lays the items out closed, which is where their transitions start from.
    placeMenu(menu, this.#fab);
    this.#numberItems(menu.classList.contains('downwards'));
    if (isOpening) {
      menu.inert = false;
      menu.classList.add('open');
      this.#states.toggle('menu-open', true);
      this.#listenWhileOpen(menu);
    }
    // The item that had the focus may also have been removed.
    if (isOpening || !this.#fab.matches(':focus-within')) this.#focusItem(menu);
  }

  #focusItem(menu: HTMLElement): void {
    (this.#items.at(this.#itemToFocus) ?? this.#button)?.focus({ preventScroll: true });
    menu.scrollTop = this.#itemToFocus === FIRST_ITEM ? 0 : menu.scrollHeight;
    this.#itemToFocus = FIRST_ITEM;
  }

  #showClosed(menu: HTMLElement): void {
    this.#open?.abort();
    this.#open = undefined;
    this.#keys.reset();
    if (menu.matches(':focus-within')) this.#button?.focus({ preventScroll: true });
    menu.inert = true;
    menu.classList.remove('open');
    this.#states.toggle('menu-open', false);

    const exits = this.#items.flatMap((item) => item.getAnimations());
    void Promise.allSettled(exits.map(({ finished }) => finished)).then(() => {
      // The menu may have opened again, and may even be closing for a second time.
      if (this.#open || this.#items.some((item) => item.getAnimations().length)) return;
      this.#isShown = false;
      this.#fab.requestUpdate();
    });
  }

  /** Gives each item its share of the stagger, which takes no longer for many items than for five. */
  #numberItems(opensDown: boolean): void {
    const nearestFirst = opensDown ? this.#items : this.#items.reverse();
    const last = nearestFirst.length - 1;
    const steps = Math.max(last, MIN_STAGGER_STEPS);
    nearestFirst.forEach(({ style }, index) => {
      style.setProperty('--_near', String(index / steps));
      style.setProperty('--_far', String((last - index) / steps));
    });
  }

  #listenWhileOpen(menu: HTMLElement): void {
    const fab = this.#fab;
    this.#open = new AbortController();
    const { signal } = this.#open;
    const options = { signal, capture: true };
    const closeIfOutside = (event: Event) => {
      if (!event.composedPath().includes(fab)) this.#close();
    };
    addEventListener('pointerdown', closeIfOutside, options);
    addEventListener('focusin', closeIfOutside, options);
    addEventListener('navleave', (event) => this.#handleLeave(event), options);
    addEventListener('resize', () => placeMenu(menu, fab), { signal });
    signal.addEventListener(
      'abort',
      closeOnEscape(fab, () => this.#close()),
    );
  }

  /** A button outside the host stays, but its menu still belongs to the screen that it was opened on. */
  #handleLeave({ host, entry }: NavEntryEvent): void {
    const fab = this.#fab;
    const isInScreen = !!entry.element && composedContains(entry.element, fab);
    if (isInScreen || !composedContains(host, fab)) this.#close();
  }

  #handleButtonKeyDown(event: KeyboardEvent): void {
    const item = itemOpenedBy(event);
    const menu = this.#menu;
    if (item === undefined || event.defaultPrevented || !this.#fab.opensMenu) return;
    event.preventDefault();
    this.#itemToFocus = item;
    if (menu && this.#open) this.#focusItem(menu);
    else this.#fab.toggleMenu(true);
  }

  readonly #handleMenuClick = (event: Event) => {
    // To the page's listeners on the tag, this would look like a press of the button.
    event.stopPropagation();
    // The gaps beside the shorter items look like the page behind them.
    if (event.target === event.currentTarget) this.#close();
  };
}

function renderItem(action: BarAction): TemplateResult {
  const { icon, disabled, pressed } = action;
  return html`<a
    part="menu-item"
    class="item"
    role=${isToggle(action) ? 'menuitemcheckbox' : 'menuitem'}
    tabindex="-1"
    href=${hrefOf(action) ?? nothing}
    aria-disabled=${disabled ? 'true' : nothing}
    aria-checked=${toggleStateOf(action)}
    .action=${action}
    @click=${handleControlClick}
  >
    <span class="content">
      ${icon ? renderIcon(icon) : nothing}
      <span>${nameOf(action)}</span>
      ${pressed ? renderIcon('check') : nothing}
    </span>
    <touch-ripple ?disabled=${disabled}></touch-ripple>
  </a>`;
}
