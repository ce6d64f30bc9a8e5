import { html, nothing, type TemplateResult } from 'lit';
import { renderIcon } from '../../icons/icons.js';
import { isPlainClick } from '../../support/presses.js';
import type { NavAction } from '../nav-action/nav-action.js';

/** A button or menu item, with the action that it stands for. */
export type Control = HTMLElement & { action?: NavAction };

/** An action with no label is still named, after its icon. */
const nameOf = ({ label, icon }: NavAction) =>
  label || (/^[a-z-]+$/i.test(icon?.trim() ?? '') ? icon : '') || nothing;

const linkOf = (action: NavAction) => (action.disabled ? undefined : action.href);
const isToggle = ({ pressed }: NavAction) => pressed != null;

function forwardClick(event: MouseEvent): void {
  const control = event.currentTarget as Control;
  // A link that is opened in a new tab is the browser's business.
  if (control.hasAttribute('href') && !isPlainClick(event)) return;
  event.preventDefault();
  if (control.action?.disabled) return;
  control.closest<HTMLElement>(':popover-open')?.hidePopover();
  control.action?.click();
}

/** An action's place in the bar: a real link if it has a URL, and otherwise a button. */
export function renderButton(action: NavAction): TemplateResult {
  const { icon, disabled, pressed } = action;
  const name = nameOf(action);
  const shape = icon ? 'button' : 'button text';
  const [tip, href] = [icon ? name : nothing, isToggle(action) ? undefined : linkOf(action)];
  const face = html`<touch-ripple ?disabled=${disabled}></touch-ripple
    >${icon ? renderIcon(icon) : name}`;
  return href
    ? html`<a
        part="action"
        class=${shape}
        href=${href}
        title=${tip}
        aria-label=${tip}
        .action=${action}
        @click=${forwardClick}
        >${face}</a
      >`
    : html`<button
        part="action"
        class=${shape}
        title=${tip}
        aria-label=${tip}
        aria-pressed=${isToggle(action) ? String(!!pressed) : nothing}
        aria-disabled=${disabled ? 'true' : nothing}
        .action=${action}
        @click=${forwardClick}
      >
        ${face}
      </button>`;
}

/** An action's place in the menu. With `isIndented`, it lines up with those that have icons. */
export function renderMenuItem(action: NavAction, isIndented: boolean): TemplateResult {
  const { icon, disabled, pressed } = action;
  return html`<a
    part="menu-item"
    class="item"
    role=${isToggle(action) ? 'menuitemcheckbox' : 'menuitem'}
    tabindex="-1"
    href=${linkOf(action) ?? nothing}
    aria-checked=${isToggle(action) ? String(!!pressed) : nothing}
    aria-disabled=${disabled ? 'true' : nothing}
    .action=${action}
    @click=${forwardClick}
  >
    <touch-ripple ?disabled=${disabled}></touch-ripple>
    ${isIndented ? renderIcon(icon) : nothing}
    <span class="label">${nameOf(action)}</span>
    ${isToggle(action) ? renderIcon(pressed ? 'check' : undefined) : nothing}
  </a>`;
}
