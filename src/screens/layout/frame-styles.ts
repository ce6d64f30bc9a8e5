import { css } from '@lit/reactive-element';

/**
 * A frame's state lives in style sheets of its shadow root, not in attributes, so that markup from
 * a server hydrates unchanged. `!important` there outranks whatever the page sets on the element.
 */
export const hidden = css`
  :host {
    display: none !important;
  }
`;

/** A destination that holds a frame for each entry, and an overlay, have no box of their own. */
export const boxless = css`
  :host {
    display: contents !important;
  }
`;

export const screen = css`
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

export const overlay = css`
  dialog {
    display: grid;
    position: fixed;
    inset: 0;
    grid-template: 100% / 100%;
    place-items: center;
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    margin: 0;
    border: 0;
    padding: 0;
    overflow: clip;
    outline: none;
    background: none;
    color: var(--md-sys-color-on-surface, CanvasText);
  }
  dialog::backdrop {
    background: none;
  }
  dialog[popover],
  .layer {
    pointer-events: none;
  }
  .scrim,
  .layer {
    position: absolute;
    inset: 0;
  }
  .scrim {
    background: color-mix(in srgb, var(--md-sys-color-scrim, #000) 32%, transparent);
    touch-action: none;
  }
  .surface {
    --_corner: var(--md-sys-shape-corner-extra-large, 28px);
    display: flex;
    position: relative;
    flex-direction: column;
    box-sizing: border-box;
    min-width: min(280px, 100% - 48px);
    max-width: min(560px, 100% - 48px);
    max-height: calc(100% - 48px);
    border-radius: var(--_corner);
    overflow: clip;
    /* Shows in forced colours alone. */
    outline: 1px solid transparent;
    background: var(--md-sys-color-surface-container-high, Canvas);
  }
  .scroller {
    flex: auto;
    min-height: 0;
    padding: var(--segue-overlay-padding, 24px);
    overflow: auto;
    overscroll-behavior: contain;
    outline: none;
  }
`;

export const sheet = css`
  .surface {
    align-self: end;
    width: 100%;
    max-width: 640px;
    max-height: calc(100% - 56px);
    border-radius: var(--_corner) var(--_corner) 0 0;
    padding-bottom: env(safe-area-inset-bottom);
    background: var(--md-sys-color-surface-container-low, Canvas);
  }
  .scroller {
    padding-top: 0;
  }
  button {
    all: unset;
    display: grid;
    flex: none;
    place-items: center;
    height: 48px;
    cursor: grab;
    touch-action: none;
  }
  button::after {
    content: '';
    width: 32px;
    border-top: 4px solid;
    border-radius: 2px;
    color: var(--md-sys-color-on-surface-variant, CanvasText);
  }
  button:focus-visible::after {
    outline: 3px solid var(--md-sys-color-secondary, Highlight);
    outline-offset: 6px;
  }
`;
