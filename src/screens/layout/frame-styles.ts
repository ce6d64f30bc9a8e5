// A frame's state lives in style sheets of its shadow root, not in attributes, so that markup from
// a server hydrates unchanged. `!important` there outranks whatever the page sets on the element.
import { css } from '@lit/reactive-element';

export const hidden = css`
  :host {
    display: none !important;
  }
`;

/** For an element with no box of its own: an overlay, or a destination that holds frames. */
export const boxless = css`
  :host {
    display: contents !important;
  }
`;

export const page = css`
  :host {
    display: flow-root !important;
    position: relative;
    grid-area: 1 / 1;
    box-sizing: border-box;
    /* With auto margins, a grid item would shrink to its content. */
    width: -webkit-fill-available;
    min-width: 0;
    isolation: isolate;
    background-color: var(--segue-screen-background, var(--md-sys-color-surface, Canvas));
  }
  :host([data-screen]) {
    padding: inherit;
  }
  .scroller {
    outline: none;
  }
`;

/** The frame holds fixed children in place, while the scroller inside it moves the rest. */
export const selfScrolling = css`
  :host {
    contain: strict;
  }
  .scroller {
    position: absolute;
    inset: 0;
    padding: inherit;
    overflow: auto;
  }
`;

/** The `--_pane-…` properties of both panes come from the host's stage. */
export const listPane = css`
  :host {
    position: sticky;
    top: var(--_pane-top, 0);
    width: var(--_pane-width);
    height: var(--_pane-height, auto);
    margin-inline: 0 !important;
    border-inline-end: 1px solid var(--md-sys-color-outline-variant, GrayText);
  }
`;

export const detailPane = css`
  :host {
    margin-inline-start: var(--_pane-width) !important;
  }
`;
