import { html, nothing, type TemplateResult } from 'lit';
import { renderIcon } from '../../icons/icons.js';
import { keyed } from '../../icons/keyed.js';
import { isPlainClick } from '../../support/presses.js';
import type { BarAction } from '../nav-action/registry.js';
import { closePopover } from './popover.js';

/** A button, link or menu item that was rendered for an action. */
export interface ActionControl extends HTMLElement {
  action?: BarAction;
}

/** An action's accessible name. Without a label, an icon's name such as `share` will do. */
export function nameOf({ label, icon }: BarAction): string | typeof nothing {
  if (label) return label;
  return icon && /^[a-z-]+$/i.test(icon.trim()) ? icon : nothing;
}

export const hrefOf = (action: BarAction): string | undefined =>
  action.disabled ? undefined : action.href;

export const isToggle = (action: BarAction): boolean => action.pressed != null;

/** The value for `aria-pressed` or `aria-checked`. Only a toggle has one. */
export const toggleStateOf = (action: BarAction): string | typeof nothing =>
  isToggle(action) ? String(Boolean(action.pressed)) : nothing;

/** Passes a click on an `ActionControl` to its action, and closes the menu that the control is in. */
export function handleControlClick(event: MouseEvent): void {
  const control = event.currentTarget as ActionControl;
  // A modified click on a link is left to the browser, which opens a new tab or window.
  if (control.hasAttribute('href') && !isPlainClick(event)) return;
  event.preventDefault();
  if (control.action?.disabled) return;
  closePopover(control);
  control.action?.click();
}

/**
 * Renders a list of actions, and never reuses one action's element for another.
 *
 * Lit's `repeat()` is not used because it leaves a comment node behind for each item that it
 * removes, and a bar's actions change with every screen: https://github.com/lit/lit/issues/5010
 */
export const renderActions = (
  actions: readonly BarAction[],
  render: (action: BarAction) => TemplateResult,
): unknown[] => actions.map((action) => keyed(action, render(action)));

/**
 * Renders an action as a real link if it has a URL, and otherwise as a button.
 *
 * @param part The CSS part. An `action` shows its icon if it has one, and a `menu-item` its name.
 */
export function renderActionButton(
  action: BarAction,
  part: 'action' | 'menu-item' = 'action',
): TemplateResult {
  const name = nameOf(action);
  const icon = part === 'action' ? action.icon : undefined;
  const className = icon ? 'button' : 'button text';
  const tooltip = icon ? name : nothing;
  const ripple = html`<touch-ripple ?disabled=${action.disabled}></touch-ripple>`;
  const content = icon ? renderIcon(icon) : html`<span>${name}</span>`;

  // A link cannot have `aria-pressed`, so a toggle is always a button.
  const href = isToggle(action) ? undefined : hrefOf(action);
  if (href) {
    return html`<a
      part=${part}
      class=${className}
      href=${href}
      title=${tooltip}
      aria-label=${tooltip}
      .action=${action}
      @click=${handleControlClick}
    >
      ${ripple}${content}
    </a>`;
  }
  return html`<button
    part=${part}
    class=${className}
    title=${tooltip}
    aria-label=${tooltip}
    aria-pressed=${toggleStateOf(action)}
    aria-disabled=${action.disabled ? 'true' : nothing}
    .action=${action}
    @click=${handleControlClick}
  >
    ${ripple}${content}
  </button>`;
}
