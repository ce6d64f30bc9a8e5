import { css } from 'lit';

/** The styles of the layer that messages are drawn in. Its element is not the tag: see `Layer`. */
export const styles = css`
  /* The element is a <div> in the page, whose rules for a div or a popover must not reach it. */
  :host {
    all: unset !important;
    display: block !important;
    position: fixed !important;
    z-index: 10000 !important;
    inset: 0 !important;
    overflow: clip !important;
    pointer-events: none !important;
  }

  :host::backdrop {
    display: none !important;
  }

  /* Script sets the distances to the viewport's edges, and how much a keyboard or a sheet covers. */
  .area {
    display: flex;
    position: absolute;
    right: max(var(--_right, 0px), env(safe-area-inset-right, 0px));
    bottom: max(
      max(var(--_bottom, 0px), env(safe-area-inset-bottom, 0px)) + var(--nav-snackbar-offset, 0px),
      var(--_covered, 0px)
    );
    left: max(var(--_left, 0px), env(safe-area-inset-left, 0px));
    justify-content: center;
    padding: 0 16px 16px;
  }

  .snackbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    box-sizing: border-box;
    width: 100%;
    min-height: 48px;
    padding-inline: 16px 8px;
    border-radius: var(--md-sys-shape-corner-extra-small, 4px);
    /* This outline is visible only in forced-colours mode. */
    outline: 1px solid transparent;
    background: var(--md-sys-color-inverse-surface, light-dark(#322f35, #e6e0e9));
    box-shadow: var(--md-sys-elevation-shadow-3, 0 1px 3px #0000004d, 0 4px 8px 3px #00000026);
    color: var(--md-sys-color-inverse-on-surface, light-dark(#f5eff7, #322f35));
    font: var(--md-sys-typescale-body-medium-weight, 400)
      var(--md-sys-typescale-body-medium-size, 0.875rem) /
      var(--md-sys-typescale-body-medium-line-height, 1.25rem)
      var(--md-sys-typescale-body-medium-font, Roboto, system-ui, sans-serif);
    letter-spacing: var(--md-sys-typescale-body-medium-tracking, 0.25px);
    text-align: start;
    text-transform: none;
    transform-origin: bottom;
    cursor: default;
    pointer-events: auto;
    touch-action: none;
    -webkit-tap-highlight-color: transparent;
  }

  .wide .snackbar {
    width: auto;
    min-width: 344px;
    max-width: min(600px, 100%);
  }

  /* The buttons move to a line of their own when they would leave the text less than its basis. */
  .text {
    flex: 1 1 11em;
    box-sizing: border-box;
    max-height: 40vh;
    padding-block: 14px;
    padding-inline-end: 8px;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  /* Only text that is too long scrolls, since a scroller would give swipes back to the browser. */
  .text[tabindex] {
    overflow: auto;
    overscroll-behavior: contain;
  }

  .buttons {
    display: flex;
    align-items: center;
    max-width: 100%;
    margin-inline-start: auto;
  }

  button {
    all: unset;
    position: relative;
    box-sizing: border-box;
    margin-block: 4px;
    border-radius: var(--md-sys-shape-corner-full, 9999px);
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }

  /* This extends a button to a 48px touch target. */
  button::before {
    content: '';
    position: absolute;
    inset: -4px;
  }

  button:focus-visible {
    outline: 3px solid var(--md-sys-color-inverse-primary, light-dark(#d0bcff, #6750a4));
    outline-offset: -2px;
  }

  .action {
    padding: 10px 12px;
    color: var(--md-sys-color-inverse-primary, light-dark(#d0bcff, #6750a4));
    font: var(--md-sys-typescale-label-large-weight, 500)
      var(--md-sys-typescale-label-large-size, 0.875rem) /
      var(--md-sys-typescale-label-large-line-height, 1.25rem)
      var(--md-sys-typescale-label-large-font, Roboto, system-ui, sans-serif);
    letter-spacing: var(--md-sys-typescale-label-large-tracking, 0.1px);
    overflow-wrap: anywhere;
  }

  .close {
    flex: none;
    margin-inline-end: -4px;
    padding: 8px;
  }

  .close svg {
    display: block;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-width: 2;
  }

  /* The announcer is for screen readers only. */
  [role='status'] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (forced-colors: active) {
    button {
      border: 1px solid;
      color: ButtonText;
    }
  }

  @media print {
    .area {
      display: none;
    }
  }
`;
