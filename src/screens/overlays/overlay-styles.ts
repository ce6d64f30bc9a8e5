import { css } from '@lit/reactive-element';

/** The `<dialog>` fills the viewport and is invisible. The scrim and the surface are inside it. */
export const overlay = css`
  dialog {
    display: grid;
    position: fixed;
    z-index: 9999;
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
  /* Chromium 156 crashes on a resize if a box with "content-visibility: hidden" has a backdrop. */
  dialog::backdrop {
    display: none;
  }
  dialog:not([open]),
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
    /* This outline is visible only in forced-colours mode. */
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

/** What a bottom sheet adds to the styles of an overlay. */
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
  .handle {
    all: unset;
    display: grid;
    flex: none;
    place-items: center;
    height: 48px;
    cursor: grab;
    touch-action: none;
  }
  .handle::after {
    content: '';
    width: 32px;
    border-top: 4px solid;
    border-radius: 2px;
    color: var(--md-sys-color-on-surface-variant, CanvasText);
  }
  .handle:focus-visible::after {
    outline: 3px solid var(--md-sys-color-secondary, Highlight);
    outline-offset: 6px;
  }
`;

/** What a fullscreen overlay adds to the styles of an overlay. */
export const fullscreen = css`
  .scrim {
    background: var(--segue-screen-background, var(--md-sys-color-surface, Canvas));
  }
  .surface {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    border-radius: 0;
    background: none;
  }
  .scroller {
    padding: var(
      --segue-overlay-padding,
      env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
        env(safe-area-inset-left)
    );
  }
`;
