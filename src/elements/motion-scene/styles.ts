import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    /* What is leaving is positioned against the scene. */
    position: relative;
  }
  :host([hidden]) {
    display: none;
  }
`;
