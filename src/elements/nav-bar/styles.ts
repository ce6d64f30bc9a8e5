import { css } from 'lit';

export const styles = css`
  :host {
    --_height: var(--nav-bar-height, calc(80px + var(--segue-density, 0) * 4px));
    --_gap: 8px;
    --_pill-width: 64px;
    /* This centres the 56px that a pill, a label and their spacing take together. */
    --_pill-top: calc((var(--_height) - 56px) / 2);
    --_duration: var(--md-sys-motion-duration-medium4, 400ms);
    --_easing: var(--md-sys-motion-easing-emphasized, cubic-bezier(0.2, 0, 0, 1));
    display: block;
    position: sticky;
    bottom: 0;
    z-index: 2;
    flex: none;
    min-width: 0;
    -webkit-tap-highlight-color: transparent;
  }

  :host([hidden]) {
    display: none;
  }

  /* A bar that is hidden or floats takes no room. It is drawn above its place, and cut off there. */
  .hidden,
  :host(:not([rail])) .floating {
    position: absolute;
    inset: auto 0 0;
    pointer-events: none;
  }

  .clip {
    overflow: clip;
  }

  .hidden nav {
    visibility: hidden;
    translate: var(--_away, 0 100%);
  }

  nav {
    pointer-events: auto;
    box-sizing: border-box;
    padding: 0 env(safe-area-inset-right, 0px) env(safe-area-inset-bottom, 0px)
      env(safe-area-inset-left, 0px);
    background: var(
      --nav-bar-color,
      var(--md-sys-color-surface-container, light-dark(#f3edf7, #211f26))
    );
  }

  .tabs {
    display: grid;
    position: relative;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: var(--_gap);
    min-height: var(--_height);
  }

  a,
  .indicator-track {
    display: flex;
    flex-direction: column;
    align-items: center;
    padding-top: var(--_pill-top);
  }

  /*
   * The track covers the first tab, and moves by whole tabs. All tabs have the same size, so the
   * indicator finds its place without any measuring.
   */
  .indicator-track {
    --_offset: calc(var(--_index) * (100% + var(--_gap)));
    position: absolute;
    inset: 0;
    grid-area: 1 / 1 / 2 / 2;
    translate: var(--_offset) 0;
    transition: translate var(--_duration) var(--_easing);
  }

  .indicator-track:dir(rtl) {
    translate: calc(-1 * var(--_offset)) 0;
  }

  /* Chrome has :dir() from 120. */
  @supports not selector(:dir(rtl)) {
    :host(:not([rail])):host-context([dir='rtl']) .indicator-track {
      translate: calc(-1 * var(--_offset)) 0;
    }
  }

  .pill {
    display: grid;
    position: relative;
    flex: none;
    place-items: center;
    width: min(var(--_pill-width), 100%);
    height: 32px;
    border-radius: var(--md-sys-shape-corner-full, 9999px);
  }

  .indicator {
    background: var(--md-sys-color-secondary-container, light-dark(#e8def8, #4a4458));
  }

  a {
    position: relative;
    gap: 4px;
    padding-bottom: 4px;
    outline: none;
    color: var(--md-sys-color-on-surface-variant, light-dark(#49454f, #cac4d0));
    font: var(--md-sys-typescale-label-medium-weight, 500)
      var(--md-sys-typescale-label-medium-size, 0.75rem) /
      var(--md-sys-typescale-label-medium-line-height, 1rem)
      var(--md-sys-typescale-label-medium-font, Roboto, system-ui, sans-serif);
    letter-spacing: var(--md-sys-typescale-label-medium-tracking, 0.5px);
    text-decoration: none;
    -webkit-user-select: none;
    user-select: none;
  }

  a[aria-current] {
    color: var(--md-sys-color-on-surface, light-dark(#1d1b20, #e6e0e9));
    font-weight: 700;
  }

  a[aria-current] .pill {
    color: var(--md-sys-color-on-secondary-container, light-dark(#1d192b, #e8def8));
  }

  a:focus-visible .pill {
    outline: 3px solid var(--md-sys-color-secondary, light-dark(#625b71, #ccc2dc));
  }

  /* The label comes first in the markup, so that the link's text starts with it. */
  .label {
    order: 1;
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .initial::before {
    content: attr(data-letter);
    font-size: 18px;
    text-transform: uppercase;
  }

  /*
   * A badge starts at the middle of its tab, and moves back as far as it must to stay inside the
   * tab. Larger text makes it grow upwards, so that it covers no more of the icon's height.
   */
  .badge-track {
    display: flex;
    position: absolute;
    inset: 0 0 auto;
    align-items: flex-end;
    height: calc(var(--_pill-top) + 18px);
  }

  .badge-track::before {
    content: '';
    width: 50%;
  }

  .badge {
    --_line-height: min(var(--md-sys-typescale-label-small-line-height, 1rem), 1em + 5px);
    flex: none;
    box-sizing: border-box;
    min-width: var(--_line-height);
    max-width: 100%;
    padding: 0 4px;
    overflow: hidden;
    border-radius: 1em;
    background: var(--md-sys-color-error, light-dark(#b3261e, #f2b8b5));
    color: var(--md-sys-color-on-error, light-dark(#fff, #601410));
    /* Any larger, and it would hide the icon, and 999+ would not fit in a fifth of a small phone. */
    font-size: min(var(--md-sys-typescale-label-small-size, 0.6875rem), 18px);
    font-weight: var(--md-sys-typescale-label-small-weight, 500);
    line-height: var(--_line-height);
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .dot {
    min-width: 6px;
    height: 6px;
    margin: 0 6px 8px;
    padding: 0;
  }

  /* A rail has the same markup as a bar, with its tabs in a column. */
  :host([rail]) {
    --_gap: 0px;
    --_pill-width: 56px;
    --_pill-top: 6px;
    --_inset-start: env(safe-area-inset-left, 0px);
    --_rail-width: calc(var(--nav-bar-rail-width, 80px) + var(--_inset-start));
    --_rail-color: var(--nav-bar-color, var(--md-sys-color-surface, light-dark(#fef7ff, #141218)));
    --_away: -100% 0;
    position: relative;
    width: var(--_rail-width);
    background: var(--_rail-color);
  }

  :host([rail]) .clip {
    height: 100%;
  }

  /* A hidden rail takes no room, whatever the page has given it. */
  :host([rail][data-hidden]) {
    width: 0 !important;
    border: 0 !important;
  }

  :host([rail]) .hidden {
    inset-inline-end: auto;
    width: var(--_rail-width);
  }

  :host([rail]:dir(rtl)) {
    --_inset-start: env(safe-area-inset-right, 0px);
    --_away: 100% 0;
  }

  /* An automatic rail lies in the padding that it gives to its container. */
  :host([rail='auto']) {
    position: absolute;
    inset-block: 0;
    inset-inline-start: 0;
  }

  :host([rail]) nav {
    position: sticky;
    top: 0;
    height: 100%;
    max-height: 100dvh;
    /* The top padding puts the first indicator level with the title of an app bar. */
    padding: calc(10px + env(safe-area-inset-top, 0px)) 0 env(safe-area-inset-bottom, 0px);
    padding-inline-start: var(--_inset-start);
    overflow: hidden auto;
    background: none;
    scrollbar-width: none;
  }

  :host([rail]) .tabs {
    grid-auto-flow: row;
    grid-auto-rows: minmax(calc(68px + var(--segue-density, 0) * 4px), auto);
    min-height: 0;
  }

  :host([rail]) .indicator-track {
    translate: 0 var(--_offset);
  }

  @media (prefers-reduced-motion: reduce) {
    .indicator-track {
      transition: none;
    }

    .hidden nav {
      translate: none;
      opacity: 0;
    }
  }

  @media (forced-colors: active) {
    :host(:not([rail])) nav {
      border-top: 1px solid CanvasText;
    }

    :host([rail]) nav {
      border-inline-end: 1px solid CanvasText;
    }

    a[aria-current] .pill {
      color: inherit;
    }

    .indicator {
      box-sizing: border-box;
      border: 2px solid Highlight;
    }

    .badge {
      forced-color-adjust: none;
      background: CanvasText;
      color: Canvas;
    }
  }
`;
