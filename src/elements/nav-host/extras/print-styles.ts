// Paper cannot scroll, so a host and a screen's own scroller grow with their content.
import { css } from '@lit/reactive-element';

/** For the host's shadow root. */
export const hostOnPaper = css`
  @media print {
    :host {
      flex-basis: auto !important;
      height: auto !important;
      min-height: auto !important;
      max-height: none !important;
    }
    .contained {
      position: static;
      overflow: visible;
    }
  }
`;

/** For the document or shadow root that the screens are in. */
export const scrollersOnPaper = css`
  @media print {
    nav-destination [data-scroller] {
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
    }
  }
`;
