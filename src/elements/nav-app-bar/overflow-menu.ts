import { html, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { renderIcon } from '../../icons/icons.js';
import type { BarAction } from '../nav-action/registry.js';
import { renderActionButton, renderActions } from './action-button.js';
import type { ActionMenu } from './menu/action-menu.js';
import { actionMenu } from './menu/lazy.js';
import { closePopover, OPEN_POPOVER } from './popover.js';

/**
 * The app bar's "more" button, and the popover of actions that it opens.
 *
 * The popover is an `ActionMenu`, whose code is loaded late. Until that code has arrived, it is a
 * plain list of buttons that the browser opens and closes by itself, so a press never waits.
 */
export class OverflowMenu implements ReactiveController {
  readonly #bar: LitElement;
  readonly #buttonId: string;
  readonly #menuId: string;
  readonly #renderBarNow: () => void;
  #menu: ActionMenu | undefined;

  /**
   * @param idPrefix Tells this menu's ids from those of another in the same bar.
   * @param renderBarNow Re-renders the bar synchronously.
   */
  constructor(bar: LitElement, idPrefix: string, renderBarNow: () => void) {
    this.#bar = bar;
    this.#buttonId = `${idPrefix}more`;
    this.#menuId = `${idPrefix}menu`;
    this.#renderBarNow = renderBarNow;
    bar.addController(this);
  }

  get button(): HTMLElement | undefined {
    return this.#bar.renderRoot.querySelector<HTMLElement>(`#${this.#buttonId}`) ?? undefined;
  }

  close(): void {
    closePopover(this.#openPopover);
    document.removeEventListener('pointerup', this.#handlePagePress, { capture: true });
  }

  hostDisconnected(): void {
    this.close();
  }

  render(actions: readonly BarAction[], label: string): TemplateResult {
    // The plain list is not replaced while the user has it open.
    if (!this.#menu && actionMenu.loaded && !this.#openPopover) {
      this.#menu = new actionMenu.loaded.ActionMenu(this.#bar, this.#buttonId, this.#menuId);
    }
    return html`<button
        id=${this.#buttonId}
        part="more"
        class="button"
        title=${label}
        aria-label=${label}
        aria-haspopup="menu"
        popovertarget=${this.#menuId}
        @click=${this.#handleClick}
        @keydown=${this.#handleKeyDown}
      >
        <touch-ripple></touch-ripple>${renderIcon('more')}
      </button>
      ${this.#menu?.render(actions) ?? this.#renderPlainList(actions)}`;
  }

  #renderPlainList(actions: readonly BarAction[]): TemplateResult {
    return html`<div
      id=${this.#menuId}
      part="menu"
      class="plain-list"
      popover
      @beforetoggle=${this.#handleListToggle}
    >
      ${renderActions(actions, (action) => renderActionButton(action, 'menu-item'))}
    </div>`;
  }

  get #openPopover(): HTMLElement | null {
    return this.#bar.renderRoot.querySelector(`#${this.#menuId}${OPEN_POPOVER}`);
  }

  /** The menu, if it can be used now. Its code may have arrived since the last render. */
  #readyMenu(): ActionMenu | undefined {
    if (!this.#menu && actionMenu.loaded) this.#renderBarNow();
    return this.#menu;
  }

  /** Before iOS 18.3, a tap outside a popover does not close it: https://webkit.org/b/267688 */
  #closeOnPressOutside(): void {
    document.addEventListener('pointerup', this.#handlePagePress, { capture: true });
  }

  readonly #handleClick = (event: MouseEvent) => {
    // This press opens the plain list. The request is for the next one, and logs a failure.
    if (!actionMenu.loaded) void actionMenu.loadInTime();
    this.#readyMenu()?.handleButtonClick(event);
    this.#closeOnPressOutside();
  };

  readonly #handleKeyDown = (event: KeyboardEvent) => {
    this.#readyMenu()?.handleButtonKeyDown(event);
    if (this.#openPopover) this.#closeOnPressOutside();
  };

  readonly #handlePagePress = (event: PointerEvent) => {
    const path = event.composedPath();
    const isInside = path.some((target) => target === this.#openPopover || target === this.button);
    if (!isInside) this.close();
  };

  /** Chromium does not return the focus to the button when a popover in a shadow root closes. */
  readonly #handleListToggle = () => {
    if (this.#openPopover?.matches(':focus-within')) this.button?.focus({ preventScroll: true });
  };
}
