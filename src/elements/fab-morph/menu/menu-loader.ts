import { html, nothing } from 'lit';
import { whenIdle, withFeature } from '../../../support/lazy-feature.js';
import type { CustomStates } from '../../internal/custom-states.js';
import type { FabMenu } from './fab-menu.js';
import { fabMenu } from './lazy.js';
import { actionsOf, type MenuOwner } from './menu-owner.js';

/**
 * Gives a FAB its menu, whose code is loaded late. If a press comes before that code does, the
 * actions are shown as a plain list of buttons.
 */
export class MenuLoader {
  readonly #fab: MenuOwner;
  readonly #states: CustomStates;
  #menu: FabMenu | undefined;
  #isRequested = false;
  /** Whether an opening has waited for the code as long as it may. */
  #hasWaited = false;

  constructor(fab: MenuOwner, states: CustomStates) {
    this.#fab = fab;
    this.#states = states;
    // The menu has closed by the time that the action's own listeners hear of the choice.
    fab.addEventListener('click', ({ target }) => target !== fab && this.#close(), true);
    fab.addEventListener('keydown', (event) => {
      if (event.key === 'Escape' && !this.#menu && this.#close()) event.preventDefault();
    });
    // Focus that moves between the button and the list stays in the shadow root, and is not heard.
    fab.addEventListener('focusout', () => !this.#menu && this.#close());
  }

  /** Is called before each render of the button. */
  prepare(): void {
    const fab = this.#fab;
    if (this.#menu || !fab.opensMenu) return;
    const update = () => fab.requestUpdate();
    if (fabMenu.loaded) {
      this.#menu = new fabMenu.loaded.FabMenu(fab, this.#states);
    } else if (fab.active && !this.#hasWaited) {
      void fabMenu.loadInTime().then(() => {
        this.#hasWaited = true;
        update();
      });
      withFeature(fabMenu, update);
    } else if (!this.#isRequested) {
      withFeature(fabMenu, update, whenIdle);
    }
    this.#isRequested = true;
    this.#hasWaited &&= fab.active;
  }

  render(): unknown {
    if (this.#menu) return this.#menu.render();
    if (!this.#hasWaited || !this.#fab.opensMenu) return nothing;
    return html`<div
      id="plain-list"
      part="menu"
      @click=${(event: Event) => event.stopPropagation()}
    >
      ${actionsOf(this.#fab).map(
        (action) =>
          html`<button part="menu-item" ?disabled=${action.disabled} @click=${() => action.click()}>
            ${action.label}
          </button>`,
      )}
    </div>`;
  }

  /** Returns whether the menu was open. */
  #close(): boolean {
    const isOpen = this.#fab.opensMenu && this.#fab.active;
    if (isOpen) this.#fab.toggleMenu(false);
    return isOpen;
  }
}
