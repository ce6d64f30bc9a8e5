import { html, nothing, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { renderIcon } from '../../../icons/icons.js';
import { isRtl } from '../../../support/environment.js';
import type { BarAction } from '../../nav-action/registry.js';
import {
  handleControlClick,
  hrefOf,
  isToggle,
  nameOf,
  renderActions,
  toggleStateOf,
} from '../action-button.js';
import { closePopover, OPEN_POPOVER, togglePopover } from '../popover.js';
import { FIRST_ITEM, itemOpenedBy, MenuKeys } from './menu-keys.js';
import { styles } from './styles.js';

/** The gap below the button, and the smallest gap to an edge of the viewport. */
const GAP_PX = 4;

/**
 * A Material menu of actions, with the keyboard support of the ARIA menu button pattern. It is a
 * popover, so it lies above everything else.
 *
 * The bar renders the menu's button, and passes that button's events on.
 */
export class ActionMenu implements ReactiveController {
  readonly #bar: LitElement;
  readonly #buttonId: string;
  readonly #menuId: string;
  readonly #keys = new MenuKeys(() => this.#close());
  /** Removes the listeners that keep the open menu at its button. */
  #positionListeners: AbortController | undefined;

  constructor(bar: LitElement, buttonId: string, menuId: string) {
    this.#bar = bar;
    this.#buttonId = buttonId;
    this.#menuId = menuId;
    bar.addController(this);

    const root = bar.renderRoot as ShadowRoot;
    const { styleSheet } = styles;
    if (styleSheet) root.adoptedStyleSheets = [...root.adoptedStyleSheets, styleSheet];
  }

  render(actions: readonly BarAction[]): TemplateResult {
    const hasIcons = actions.some(({ icon }) => icon);
    return html`<div
      id=${this.#menuId}
      part="menu"
      popover
      role="menu"
      aria-labelledby=${this.#buttonId}
      @beforetoggle=${this.#handleBeforeToggle}
      @keydown=${(event: KeyboardEvent) => this.#keys.handleKeyDown(event, this.#items)}
    >
      ${renderActions(actions, (action) => renderItem(action, hasIcons))}
    </div>`;
  }

  handleButtonClick(event: MouseEvent): void {
    // The menu opens itself, to place and focus in the same step. The button's `popovertarget` is
    // still needed: without it, a press on the button would count as a press outside the menu.
    event.preventDefault();
    if (this.#isOpen) this.#close();
    else this.#open(FIRST_ITEM);
  }

  handleButtonKeyDown(event: KeyboardEvent): void {
    const item = itemOpenedBy(event);
    if (item === undefined) return;
    event.preventDefault();
    this.#open(item);
  }

  hostUpdated(): void {
    if (!this.#isOpen) {
      // A popover that is removed from the DOM closes without an event.
      this.#markClosed();
    } else if (!this.#hasFocus) {
      // The item that had the focus was removed.
      this.#focusItem(FIRST_ITEM);
    }
  }

  hostDisconnected(): void {
    this.#markClosed();
  }

  get #button(): HTMLElement | null {
    return this.#bar.renderRoot.querySelector(`#${this.#buttonId}`);
  }

  get #menu(): HTMLElement | null {
    return this.#bar.renderRoot.querySelector(`#${this.#menuId}`);
  }

  get #items(): HTMLElement[] {
    return [...(this.#menu?.querySelectorAll<HTMLElement>('.item') ?? [])];
  }

  get #isOpen(): boolean {
    return !!this.#menu?.matches(OPEN_POPOVER);
  }

  get #hasFocus(): boolean {
    return !!this.#menu?.matches(':focus-within');
  }

  #open(itemIndex: number): void {
    const button = this.#button;
    const menu = this.#menu;
    if (!button || !menu) return;

    // A popover returns the focus to the element that had it before. Safari does not focus a button
    // that is clicked: https://webkit.org/b/22261
    button.focus({ preventScroll: true });
    if (!this.#isOpen) togglePopover(menu, true);
    positionMenu(menu, button);
    this.#focusItem(itemIndex);

    this.#positionListeners?.abort();
    this.#positionListeners = new AbortController();
    const { signal } = this.#positionListeners;
    for (const type of ['resize', 'scroll']) {
      addEventListener(type, () => positionMenu(menu, button), { signal, capture: true });
    }
  }

  #close(): void {
    closePopover(this.#menu);
  }

  #markClosed(): void {
    this.#positionListeners?.abort();
    this.#keys.reset();
    this.#button?.setAttribute('aria-expanded', 'false');
  }

  #focusItem(index: number): void {
    this.#items.at(index)?.focus();
  }

  readonly #handleBeforeToggle = ({ newState }: ToggleEvent) => {
    if (newState === 'open') {
      this.#button?.setAttribute('aria-expanded', 'true');
      return;
    }
    this.#markClosed();
    if (this.#hasFocus) this.#button?.focus({ preventScroll: true });
  };
}

/** @param hasIcons Whether any item has an icon. The others then get a blank one, to line up. */
function renderItem(action: BarAction, hasIcons: boolean): TemplateResult {
  const { icon, disabled, pressed } = action;
  const checkMark = pressed ? 'check' : undefined;
  return html`<a
    part="menu-item"
    class="item"
    role=${isToggle(action) ? 'menuitemcheckbox' : 'menuitem'}
    tabindex="-1"
    href=${hrefOf(action) ?? nothing}
    aria-checked=${toggleStateOf(action)}
    aria-disabled=${disabled ? 'true' : nothing}
    .action=${action}
    @click=${handleControlClick}
  >
    <touch-ripple ?disabled=${disabled}></touch-ripple>
    ${hasIcons ? renderIcon(icon) : nothing}
    <span class="label">${nameOf(action)}</span>
    ${isToggle(action) ? renderIcon(checkMark) : nothing}
  </a>`;
}

/** Puts the menu below its button, with their end edges aligned, and keeps it in the viewport. */
function positionMenu(menu: HTMLElement, button: HTMLElement): void {
  const { left, right, bottom } = button.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height, style } = menu;
  // A popover escapes the transforms around it, but its pixels are zoomed. A browser without
  // `currentCSSZoom` measures the button in those pixels already.
  const zoom = menu.currentCSSZoom ?? 1;
  const isRightToLeft = isRtl(button);
  const preferredLeft = isRightToLeft ? left / zoom : right / zoom - width;
  style.left = `${fitInViewport(preferredLeft, width, document.documentElement.clientWidth / zoom)}px`;
  style.top = `${fitInViewport(bottom / zoom + GAP_PX, height, innerHeight / zoom)}px`;
  style.transformOrigin = isRightToLeft ? 'left top' : 'right top';
}

/** The position nearest to `start`, along one axis, at which a box of this size is in view. */
function fitInViewport(start: number, size: number, viewportSize: number): number {
  return Math.max(GAP_PX, Math.min(start, viewportSize - size - GAP_PX));
}
