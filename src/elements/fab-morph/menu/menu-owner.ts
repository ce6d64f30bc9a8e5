import type { LitElement } from 'lit';
import type { BarAction } from '../../nav-action/registry.js';

/** A `<fab-morph>`, as its menu sees it. The menu is open while the button is `active`. */
export interface MenuOwner extends LitElement {
  active: boolean;
  readonly disabled: boolean;
  readonly closeOnBack: boolean;
  /** Whether a press opens the menu. A `route` or a panel to open takes precedence over `menu`. */
  readonly opensMenu: boolean;
  /** Opens or closes the menu for the user, at once, and tells the page with `change`. */
  toggleMenu(isOpen: boolean): void;
}

/** The `<nav-action>` tags inside a button that are not hidden. */
export const actionsOf = (fab: MenuOwner): BarAction[] => [
  ...fab.querySelectorAll<BarAction>('nav-action:not([hidden])'),
];
