import { css } from 'lit';

export const styles = css`
  :host {
    --_row: var(--nav-app-bar-height, calc(64px + var(--segue-density, 0) * 4px));
    --_height: calc(var(--_row) + env(safe-area-inset-top, 0px));
    --_color: var(--nav-app-bar-color, var(--md-sys-color-surface, light-dark(#fef7ff, #141218)));
    --_strong: var(--md-sys-color-on-surface, light-dark(#1d1b20, #e6e0e9));
    --_soft: var(--md-sys-color-on-surface-variant, light-dark(#49454f, #cac4d0));
    --_accent: var(--md-sys-color-primary, light-dark(#6750a4, #d0bcff));
    --_ring: 3px solid var(--md-sys-color-secondary, light-dark(#625b71, #ccc2dc));
    --_quick: var(--md-sys-motion-duration-short2, 100ms);
    --_brief: var(--md-sys-motion-duration-short4, 200ms);
    --_long: var(--md-sys-motion-duration-medium2, 300ms);
    --_easing: var(--md-sys-motion-easing-standard, cubic-bezier(0.2, 0, 0, 1));
    --_start: env(safe-area-inset-left, 0px);
    --_end: env(safe-area-inset-right, 0px);
    display: block;
    position: sticky;
    top: 0;
    z-index: 2;
    flex: none;
    min-width: 0;
    -webkit-tap-highlight-color: transparent;
  }
  :host(:dir(rtl)) {
    --_start: env(safe-area-inset-right, 0px);
    --_end: env(safe-area-inset-left, 0px);
  }
  :host([hidden]) {
    display: none;
  }

  /* The room that the bar takes changes at once, and the bar then slides in a window over it. */
  .room {
    position: relative;
    height: var(--_height);
  }
  .room.hidden {
    height: 0;
  }
  .window {
    position: absolute;
    inset: 0 0 auto;
    overflow: clip;
  }
  .bar {
    display: flex;
    box-sizing: border-box;
    align-items: center;
    height: var(--_height);
    padding-top: env(safe-area-inset-top, 0px);
    /* A <nav-bar>'s rail beside it has already taken the inset on its side. */
    padding-inline: calc(4px + var(--_start) - var(--_rail-inset, 0px)) calc(4px + var(--_end));
    background-color: var(--_color);
    color: var(--_strong);
    transition: background-color var(--_brief) linear;
  }
  .scrolled {
    background-color: var(
      --nav-app-bar-scrolled-color,
      var(--nav-app-bar-color, var(--md-sys-color-surface-container, light-dark(#f3edf7, #211f26)))
    );
  }
  .moving .bar {
    transition:
      background-color var(--_brief) linear,
      translate var(--_long) var(--_easing),
      visibility var(--_long);
  }
  .hidden .bar {
    visibility: hidden;
    translate: 0 -100%;
  }

  .start,
  .end {
    display: flex;
    position: relative;
    flex: none;
    align-items: center;
  }
  .start {
    z-index: 1;
    min-width: 48px;
  }
  .end {
    color: var(--_soft);
  }

  /* A title reaches back under an empty start, so that each keeps its place while they cross. */
  .titles {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    margin-inline: 4px;
  }
  .title {
    grid-area: 1 / 1;
    margin: 0;
    overflow: hidden;
    font: var(--md-sys-typescale-title-large-weight, 400)
      var(--md-sys-typescale-title-large-size, 1.375rem) /
      var(--md-sys-typescale-title-large-line-height, 1.75rem)
      var(--md-sys-typescale-title-large-font, Roboto, system-ui, sans-serif);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .title:not(.indented) {
    margin-inline-start: -40px;
  }
  .old {
    opacity: 0;
    pointer-events: none;
    animation: leave var(--_quick) linear;
  }
  .old::before {
    content: attr(data-text);
  }
  .new {
    animation: arrive var(--_brief) var(--_quick) var(--_easing) backwards;
  }
  @keyframes leave {
    from {
      opacity: var(--_from);
    }
  }
  @keyframes arrive {
    from {
      opacity: 0;
    }
  }

  /* A 40px face in a 48px target. */
  .button {
    all: unset;
    display: grid;
    position: relative;
    box-sizing: border-box;
    place-items: center;
    min-width: 40px;
    height: 40px;
    margin: 0 4px;
    border-radius: var(--md-sys-shape-corner-full, 9999px);
    cursor: pointer;
    user-select: none;
  }
  .button::after {
    content: '';
    position: absolute;
    inset: -4px;
  }
  .button:focus-visible {
    outline: var(--_ring);
  }
  .text {
    padding: 0 12px;
    font: var(--md-sys-typescale-label-large-weight, 500)
      var(--md-sys-typescale-label-large-size, 0.875rem) /
      var(--md-sys-typescale-label-large-line-height, 1.25rem)
      var(--md-sys-typescale-label-large-font, Roboto, system-ui, sans-serif);
    letter-spacing: var(--md-sys-typescale-label-large-tracking, 0.1px);
    white-space: nowrap;
  }
  .text,
  [aria-pressed='true'] {
    color: var(--_accent);
  }
  .text[aria-pressed='false'] {
    color: inherit;
  }
  .text[aria-pressed='true'] {
    background: var(--md-sys-color-secondary-container, light-dark(#e8def8, #4a4458));
    color: var(--md-sys-color-on-secondary-container, light-dark(#1d192b, #e8def8));
  }
  .bar [aria-disabled] {
    color: color-mix(in srgb, var(--_strong) 38%, transparent);
    cursor: default;
  }
  .moving .button {
    transition:
      opacity var(--_brief) var(--_quick) linear,
      scale var(--_brief) var(--_quick) var(--_easing);
  }
  @starting-style {
    .moving .button {
      opacity: 0;
      scale: 0.7;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    .moving .bar {
      transition:
        opacity var(--_quick) linear,
        visibility var(--_quick);
    }
    .hidden .bar {
      translate: none;
      opacity: 0;
    }
    .moving .button {
      transition: opacity var(--_quick) linear;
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
    .bar [aria-disabled] {
      color: GrayText;
    }
  }
`;
