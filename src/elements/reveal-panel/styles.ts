import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
  }

  /* This outranks a page's own "display", which is for the open panel. */
  :host(:not(:state(shown))),
  :host([hidden]) {
    display: none !important;
  }

  /* It takes the focus when nothing else can, and no room in the page's layout. */
  #start {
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
