import { css } from 'lit';

export const styles = css`
  :host {
    --_content-height: var(--nav-app-bar-height, calc(64px + var(--segue-density, 0) * 4px));
    --_height: calc(var(--_content-height) + env(safe-area-inset-top, 0px));
    --_color: var(--nav-app-bar-color, var(--md-sys-color-surface, light-dark(#fef7ff, #141218)));
    --_scrolled-color: var(
      --nav-app-bar-scrolled-color,
      var(--nav-app-bar-color, var(--md-sys-color-surface-container, light-dark(#f3edf7, #211f26)))
    );
    --_on-surface: var(--md-sys-color-on-surface, light-dark(#1d1b20, #e6e0e9));
    --_on-surface-variant: var(--md-sys-color-on-surface-variant, light-dark(#49454f, #cac4d0));
    --_primary: var(--md-sys-color-primary, light-dark(#6750a4, #d0bcff));
    --_focus-ring: 3px solid var(--md-sys-color-secondary, light-dark(#625b71, #ccc2dc));
    --_duration-short2: var(--md-sys-motion-duration-short2, 100ms);
    --_duration-short4: var(--md-sys-motion-duration-short4, 200ms);
    --_easing: var(--md-sys-motion-easing-standard, cubic-bezier(0.2, 0, 0, 1));
    --_inset-start: env(safe-area-inset-left, 0px);
    --_inset-end: env(safe-area-inset-right, 0px);
    display: block;
    position: sticky;
    top: 0;
    z-index: 2;
    flex: none;
    min-width: 0;
    -webkit-tap-highlight-color: transparent;
  }

  :host(:dir(rtl)) {
    --_inset-start: env(safe-area-inset-right, 0px);
    --_inset-end: env(safe-area-inset-left, 0px);
  }

  :host([hidden]) {
    display: none;
  }

  /*
   * The spacer holds the bar's room in the page. Its height changes at once, so that the host can
   * measure its next screen. The bar itself then slides in or out, inside a clip that takes no room.
   */
  .spacer {
    position: relative;
    height: var(--_height);
  }

  .spacer:is(.hidden, .floating) {
    height: 0;
  }

  .clip {
    position: absolute;
    inset: 0 0 auto;
    /* What is fading out may lie where a rail is coming in. */
    overflow: visible clip;
    pointer-events: none;
  }

  /* During a change of screen, copies of the earlier rows lie over the panes. */
  .panes {
    display: flex;
    position: relative;
  }

  .hidden .panes {
    visibility: hidden;
    translate: 0 -100%;
  }

  .bar {
    display: flex;
    position: relative;
    flex: none;
    box-sizing: border-box;
    align-items: center;
    min-width: 0;
    height: var(--_height);
    padding-top: env(safe-area-inset-top, 0px);
    padding-inline: calc(4px + var(--_pane-inset-start, 0px)) 4px;
    background-color: var(--_color);
    color: var(--_on-surface);
    pointer-events: auto;
  }

  /* A navigation rail beside the bar has already made room for the inset on that side. */
  .bar:first-child {
    --_pane-inset-start: calc(var(--_inset-start) - var(--_rail-inset, 0px));
  }

  .main {
    flex: 1;
    padding-inline-end: calc(4px + var(--_inset-end));
  }

  .scrolled {
    background-color: var(--_scrolled-color);
  }

  .preview .row {
    pointer-events: none;
  }

  .logo {
    flex: none;
  }

  .logo::slotted(*) {
    margin-inline-start: 12px !important;
  }

  .logo.replaced {
    position: absolute;
    visibility: hidden;
    opacity: 0;
  }

  .row,
  .start,
  .end,
  slot {
    display: flex;
    align-items: center;
    min-width: 0;
  }

  /* A button that slides to another pane has to pass over that one's surface. */
  .row {
    z-index: 1;
    flex: 1;
  }

  .start {
    min-width: 48px;
  }

  .middle {
    flex: 1;
    min-width: 0;
    margin-inline: 4px;
  }

  .end,
  slot {
    color: var(--_on-surface-variant);
  }

  .title,
  .subtitle {
    margin: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .title {
    font: var(--md-sys-typescale-title-large-weight, 400)
      var(--md-sys-typescale-title-large-size, 1.375rem) /
      var(--md-sys-typescale-title-large-line-height, 1.75rem)
      var(--md-sys-typescale-title-large-font, Roboto, system-ui, sans-serif);
  }

  .subtitle {
    color: var(--_on-surface-variant);
    font: var(--md-sys-typescale-label-medium-weight, 500)
      var(--md-sys-typescale-label-medium-size, 0.75rem) /
      var(--md-sys-typescale-label-medium-line-height, 1rem)
      var(--md-sys-typescale-label-medium-font, Roboto, system-ui, sans-serif);
  }

  .search {
    display: flex;
    align-items: center;
    height: var(--_content-height);
  }

  .unseen {
    position: absolute;
    clip-path: inset(50%);
    width: 1px;
    overflow: hidden;
    white-space: nowrap;
  }

  /* The start of the bar keeps its width when it is empty, and the title reaches back over it. */
  .row:not(.indented) > .middle > * {
    margin-inline-start: -40px;
  }

  /* Buttons that cannot go into the menu give up width, text first, so that none is cut off. */
  .button {
    all: unset;
    display: grid;
    position: relative;
    box-sizing: border-box;
    place-items: center;
    width: 40px;
    min-width: 24px;
    height: 40px;
    margin: 0 4px;
    border-radius: var(--md-sys-shape-corner-full, 9999px);
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }

  /* This extends a 40px button to a 48px touch target. */
  .button::after {
    content: '';
    position: absolute;
    inset: -4px;
  }

  .button:focus-visible {
    outline: var(--_focus-ring);
  }

  .text {
    flex-shrink: 100;
    grid-template-columns: minmax(0, auto);
    width: auto;
    min-width: 40px;
    padding: 0 12px;
    font: var(--md-sys-typescale-label-large-weight, 500)
      var(--md-sys-typescale-label-large-size, 0.875rem) /
      var(--md-sys-typescale-label-large-line-height, 1.25rem)
      var(--md-sys-typescale-label-large-font, Roboto, system-ui, sans-serif);
    letter-spacing: var(--md-sys-typescale-label-large-tracking, 0.1px);
    white-space: nowrap;
  }

  .text > span {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .text,
  [aria-pressed='true'] {
    color: var(--_primary);
  }

  .text[aria-pressed='false'] {
    color: inherit;
  }

  .text[aria-pressed='true'] {
    background: var(--md-sys-color-secondary-container, light-dark(#e8def8, #4a4458));
    color: var(--md-sys-color-on-secondary-container, light-dark(#1d192b, #e8def8));
  }

  .row [aria-disabled] {
    color: color-mix(in srgb, var(--_on-surface) 38%, transparent);
    cursor: default;
  }

  /*
   * This list takes the place of the overflow menu until the menu's code has loaded. A browser
   * without anchor positioning shows it in the middle of the viewport, like any popover.
   */
  .plain-list {
    padding: 4px 8px;
    border: 1px solid;
    border-radius: 4px;
    background: var(--_color);
  }

  .plain-list .button {
    justify-items: start;
    width: 100%;
    margin: 8px 0;
  }

  /* Safari 16 has no popovers, so the menu has to hide itself and lie above the page. */
  @supports not selector(:popover-open) {
    [part='menu'] {
      position: fixed;
      z-index: 1;
      overflow: auto;
    }

    [part='menu']:not(.popover-open) {
      display: none;
    }
  }

  @supports (position-area: top) {
    [part='more'] {
      anchor-name: var(--_anchor, --more);
    }

    .list {
      --_anchor: --list-more;
    }

    .plain-list {
      position-anchor: var(--_anchor, --more);
      position-area: block-end span-inline-start;
      position-try-fallbacks: flip-block;
      max-height: 100%;
      margin: 0;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    .hidden .panes {
      translate: none;
      opacity: 0;
    }
  }

  @media (forced-colors: active) {
    .bar {
      border-bottom: 1px solid CanvasText;
    }

    .button[aria-pressed='true'] {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
      outline-color: CanvasText;
    }

    .row [aria-disabled] {
      color: GrayText;
    }
  }
`;
