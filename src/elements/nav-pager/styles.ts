import { css } from 'lit';

export const styles = css`
  :host {
    --_primary: var(--md-sys-color-primary, light-dark(#6750a4, #d0bcff));
    --_on-surface: var(--md-sys-color-on-surface, light-dark(#1d1b20, #e6e0e9));
    --_on-surface-variant: var(--md-sys-color-on-surface-variant, light-dark(#49454f, #cac4d0));
    --_divider: var(--md-sys-color-surface-variant, light-dark(#e7e0ec, #49454f));
    --_focus-ring: 3px solid var(--md-sys-color-secondary, light-dark(#625b71, #ccc2dc));
    display: flex;
    flex-direction: column;
    min-width: 0;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  .strip {
    display: flex;
    position: sticky;
    top: calc(var(--segue-app-bar-inset, 0px) - var(--_scroller-padding, 0px));
    z-index: 1;
    flex: none;
    overflow: auto hidden;
    overscroll-behavior: contain auto;
    scrollbar-width: none;
    background-color: var(--segue-screen-background, var(--md-sys-color-surface, Canvas));
    box-shadow: inset 0 -1px var(--_divider);
    outline: none;
    -webkit-tap-highlight-color: transparent;
  }

  .in-dialog {
    background-color: var(--md-sys-color-surface-container-high, Canvas);
  }

  .in-sheet {
    background-color: var(--md-sys-color-surface-container-low, Canvas);
  }

  /* Tabs share the width equally while their labels fit, and scroll once they do not. */
  .tab {
    all: unset;
    display: grid;
    position: relative;
    flex: 1 1 0;
    box-sizing: border-box;
    place-content: center;
    min-width: max-content;
    min-height: calc(48px + var(--segue-density, 0) * 4px);
    padding: 0 16px;
    color: var(--_on-surface-variant);
    font: var(--md-sys-typescale-title-small-weight, 500)
      var(--md-sys-typescale-title-small-size, 0.875rem) /
      var(--md-sys-typescale-title-small-line-height, 1.25rem)
      var(--md-sys-typescale-title-small-font, Roboto, system-ui, sans-serif);
    letter-spacing: var(--md-sys-typescale-title-small-tracking, 0.1px);
    white-space: nowrap;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
    transition: color var(--md-sys-motion-duration-short2, 100ms) linear;
  }

  @media (hover: hover) {
    .tab:hover {
      color: var(--_on-surface);
    }
  }

  .tab.active {
    color: var(--_primary);
  }

  /* The ring stops short of the indicator. */
  .tab:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0 0 4px;
    border: var(--_focus-ring);
    border-radius: 8px;
  }

  /* The indicator is as wide as the label. */
  .label {
    min-width: 24px;
    text-align: center;
  }

  .indicator {
    position: absolute;
    bottom: 0;
    left: 0;
    height: 3px;
    color: var(--_primary);
    pointer-events: none;
  }

  /* indicator.ts knows the widths of these pieces. */
  .indicator > * {
    position: absolute;
    left: 0;
    width: 6px;
    height: 100%;
    border-radius: 3px 3px 0 0;
    background-color: currentColor;
    transform: scale(0);
    transform-origin: left;
  }

  .indicator > .middle {
    width: 100px;
    border-radius: 0;
  }

  .row {
    display: flex;
    flex: 1 1 auto;
    min-height: 0;
    overflow: auto hidden;
    scroll-snap-type: x mandatory;
    scrollbar-width: none;
    isolation: isolate;
    outline: none;
  }

  .strip::-webkit-scrollbar,
  .row::-webkit-scrollbar {
    display: none;
  }

  /* A page scrolls by itself only if the pager has been given a height. */
  .panel {
    position: relative;
    flex: 0 0 100%;
    box-sizing: border-box;
    min-width: 0;
    overflow: hidden auto;
    scroll-snap-align: start;
    scroll-snap-stop: always;
  }

  /* Only the current page gives the row its height. */
  .panel[inert] {
    contain: size;
    overflow: hidden;
  }

  .panel:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -3px;
  }

  /* Its margin must not collapse with that of the page. */
  .spacer {
    display: flow-root;
  }

  @media (forced-colors: active) {
    .strip {
      border-bottom: 1px solid CanvasText;
    }

    .indicator {
      forced-color-adjust: none;
      color: Highlight;
    }
  }

  @media print {
    :host,
    .row,
    .panel {
      display: block;
      overflow: visible;
    }

    .strip {
      position: relative;
      top: 0;
    }

    .strut,
    .indicator,
    .panel[inert] {
      display: none;
    }

    .tab.active {
      text-decoration: underline;
    }
  }
`;
