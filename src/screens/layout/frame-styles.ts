// A frame's state lives in style sheets of its shadow root, not in attributes, so that markup from
// a server hydrates unchanged. `!important` there outranks whatever the page sets on the element.
import { css } from '@lit/reactive-element';

/** For a destination that no screen has used yet. */
export const unused = css`
  :host {
    display: none !important;
  }
`;

/** For an element with no box of its own: an overlay, or a destination that holds frames. */
export const boxless = css`
  :host {
    display: contents !important;
    /* Without a box, "hidden" does nothing, and in WebKit it also disables that of the dialog. */
    content-visibility: visible !important;
  }
`;

export const page = css`
  :host {
    display: flow-root !important;
    position: relative;
    grid-area: 1 / 1 / 2 / 2;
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

/** Pinning needs the slot to have a box. Giving it one only then would discard the content's layout. */
export const inFlow = css`
  slot {
    display: flow-root;
  }
`;

/**
 * The frame holds fixed children in place, while the scroller inside it moves the rest. It is placed
 * by the `--_pane-…` properties of the host's stage, whatever elements are between the two.
 */
export const selfScrolling = css`
  @media screen {
    :host {
      position: var(--_pane-position) !important;
      inset: var(--_pane-inset);
      height: var(--_pane-height);
      /* With "strict", Firefox 153 never lays out what changed while the frame was covered. */
      contain: content;
    }
    .scroller {
      --segue-app-bar-inset: 0px;
      --segue-nav-bar-inset: 0px;
      position: absolute;
      inset: 0;
      padding: inherit;
      overflow: auto;
    }
  }
`;

export const listPane = css`
  :host {
    /* This puts the detail beside the list when a plain element is around the two. */
    float: inline-start;
    width: var(--_pane-width);
    margin-inline: 0 !important;
  }
  .scroller {
    border-inline-end: 1px solid var(--md-sys-color-outline-variant, GrayText);
  }
`;

export const detailPane = css`
  :host {
    margin-inline-start: var(--_pane-width) !important;
  }
`;

/**
 * Hides a frame and keeps its layout. Under `display: none`, a virtual list would measure each of
 * its rows as zero. The rules after the first are what hides it before Safari 18.
 */
export const covered = css`
  :host,
  dialog {
    content-visibility: hidden !important;
    visibility: hidden !important;
    opacity: 0 !important;
  }
`;

/** A covered page that scrolls itself keeps its size, where that adds nothing to the document's. */
export const coveredSelfScrolling = css`
  :host {
    position: absolute !important;
    translate: var(--_pane-covered-offset);
    contain: strict;
  }
`;

/** Any other covered page keeps its width, and takes no room. */
export const coveredInFlow = css`
  :host {
    height: 0 !important;
    min-height: 0 !important;
    margin-block: 0 !important;
    border-block: 0 !important;
    padding-block: 0 !important;
    overflow: clip !important;
  }
`;
