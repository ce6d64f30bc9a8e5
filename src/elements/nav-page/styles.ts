import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    display: flow-root;
    outline: none;
  }
  :host([hidden]) {
    display: none;
  }
  :host([data-error='default']) slot {
    display: grid;
    place-items: center;
    gap: 16px;
    padding: 20vh 24px 24px;
    color: var(--md-sys-color-on-surface-variant, CanvasText);
    text-align: center;
  }
  /* A reset such as Tailwind's would beat these rules if they were not important. */
  :host([data-error='default']) ::slotted(a) {
    padding: 12px 24px !important;
    border: 1px solid var(--md-sys-color-outline, LinkText) !important;
    border-radius: 24px;
    color: var(--md-sys-color-primary, LinkText) !important;
    font-weight: 500;
    text-decoration: none !important;
  }
`;
