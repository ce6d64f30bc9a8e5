import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
  }

  /* This has to override the display value that a page sets for the open panel. */
  :host(:not(:state(shown))),
  :host([hidden]) {
    display: none !important;
  }

  /* This element takes the focus in a panel that has no controls. It must not affect the layout. */
  #focus-fallback {
    position: absolute;
    outline: none;
  }

  @media (forced-colors: active) {
    :host {
      outline: 1px solid;
      outline-offset: -1px;
      background: Canvas;
    }
  }
`;
