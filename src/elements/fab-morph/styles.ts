import { css } from 'lit';

export const styles = css`
  /* The surface is painted on the tag itself, so that a page's styles for the tag override it. */
  :host {
    --_size: calc(56px + var(--segue-density, 0) * 4px);
    --_icon-size: 24px;
    display: inline-flex;
    flex: none;
    width: fit-content;
    /* A long label leaves Material's margin on either side, and does not widen the page. */
    max-width: calc(100vw - 32px);
    height: var(--_size);
    border-radius: var(--md-sys-shape-corner-large, 16px);
    /* The focus ring and a small button's touch target lie outside the box, and must not be cut off. */
    overflow: visible !important;
    background-color: var(--md-sys-color-primary-container, #eaddff);
    color: var(--md-sys-color-on-primary-container, #21005d);
    box-shadow: var(--md-sys-elevation-shadow-3, 0 1px 3px #0000004d, 0 4px 8px 3px #00000026);
    vertical-align: middle;
    transition: box-shadow var(--md-sys-motion-duration-short4, 200ms);
    -webkit-tap-highlight-color: transparent;
  }

  :host([hidden]) {
    display: none !important;
  }

  /* The hidden attribute is set at once, but the button stays displayed while it shrinks away. */
  :host([hidden]:state(leaving)) {
    display: inline-flex !important;
    pointer-events: none;
  }

  :host(:state(small)) {
    --_size: 40px;
    border-radius: var(--md-sys-shape-corner-medium, 12px);
  }

  :host(:state(large)) {
    --_size: 96px;
    --_icon-size: 36px;
    border-radius: var(--md-sys-shape-corner-extra-large, 28px);
  }

  :host(:state(secondary)) {
    background-color: var(--md-sys-color-secondary-container, #e8def8);
    color: var(--md-sys-color-on-secondary-container, #1d192b);
  }

  :host(:state(tertiary)) {
    background-color: var(--md-sys-color-tertiary-container, #ffd8e4);
    color: var(--md-sys-color-on-tertiary-container, #31111d);
  }

  :host(:state(surface)) {
    background-color: var(--md-sys-color-surface-container-high, #ece6f0);
    color: var(--md-sys-color-primary, #6750a4);
  }

  @media (hover: hover) {
    :host(:hover:not(:active, [disabled])) {
      box-shadow: var(--md-sys-elevation-shadow-4, 0 2px 3px #0000004d, 0 6px 10px 4px #00000026);
    }
  }

  :host([disabled]) {
    --_on-surface: var(--md-sys-color-on-surface, #1d1b20);
    background-color: color-mix(in srgb, var(--_on-surface) 12%, transparent);
    color: color-mix(in srgb, var(--_on-surface) 38%, transparent);
    box-shadow: none;
  }

  #button {
    all: unset;
    display: flex;
    position: relative;
    flex: auto;
    align-items: center;
    justify-content: center;
    min-width: 0;
    padding-inline: calc((var(--_size) - var(--_icon-size)) / 2);
    border-radius: inherit;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }

  /* This extends a small button to a 48px touch target. */
  #button::before {
    content: '';
    position: absolute;
    inset: min(0px, (var(--_size) - 48px) / 2);
  }

  #button:disabled {
    cursor: default;
  }

  #button:focus-visible {
    outline: 3px solid var(--md-sys-color-secondary, #625b71);
    outline-offset: 2px;
  }

  /* Both icons share one grid cell, and only one of them is opaque. */
  #icons {
    display: grid;
  }

  .icon {
    grid-area: 1 / 1;
    width: var(--_icon-size);
    height: var(--_icon-size);
  }

  .shows-from > :nth-child(2),
  .shows-to > :first-child {
    opacity: 0;
  }

  /* This is the shape that is drawn in place of both icons during a morph. */
  .morph {
    overflow: visible;
    fill: currentColor;
    stroke: currentColor;
  }

  /* A width cannot transition to auto, but a grid column can go from 0fr to 1fr. */
  #label {
    display: grid;
    grid-template-columns: 0fr;
    min-width: 0;
    opacity: 0;
    font: var(--md-sys-typescale-label-large-weight, 500)
      var(--md-sys-typescale-label-large-size, 0.875rem) / 1.5
      var(--md-sys-typescale-label-large-font, system-ui, sans-serif);
    letter-spacing: var(--md-sys-typescale-label-large-tracking, 0.1px);
    white-space: nowrap;
    transition: var(--md-sys-motion-duration-medium2, 300ms)
      var(--md-sys-motion-easing-standard, cubic-bezier(0.2, 0, 0, 1));
    transition-property: grid-template-columns, margin, opacity;
  }

  #label > span {
    overflow: hidden;
  }

  :host([extended]) #label {
    grid-template-columns: 1fr;
    margin-inline: 12px 4px;
    opacity: 1;
  }

  /* The delay keeps the ellipsis from showing while the label is still opening. */
  :host([extended]) #label > span {
    text-overflow: ellipsis;
    transition: text-overflow 0s var(--md-sys-motion-duration-medium2, 300ms) allow-discrete;
  }

  :host([menu]) {
    position: relative;
  }

  #plain-list {
    display: grid;
    position: absolute;
    inset-inline-end: 0;
    bottom: calc(100% + 8px);
    grid-auto-rows: 48px;
    gap: 4px;
    width: max-content;
  }

  @media (prefers-reduced-motion: reduce) {
    #label {
      transition-property: opacity;
    }
  }

  @media (forced-colors: active) {
    #button {
      outline: 1px solid;
      outline-offset: -1px;
      color: ButtonText;
    }

    #button:any-link {
      color: LinkText;
    }

    #button:disabled {
      color: GrayText;
    }
  }
`;
