import { css } from 'lit';

export const styles = css`
  :host {
    --md-ripple-hover-color: var(--segue-ripple, currentColor);
    --md-ripple-pressed-color: var(--segue-ripple, currentColor);
  }

  :host([hidden]) {
    display: none;
  }
`;
