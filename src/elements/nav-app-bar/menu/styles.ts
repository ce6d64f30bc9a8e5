import { css } from 'lit';

/** These are added to the app bar's styles, and use its private properties. */
export const styles = css`
  [role='menu'] {
    /* A script sets the top and left, in place of the centring that a popover has by default. */
    inset: auto;
    box-sizing: border-box;
    width: max-content;
    min-width: 112px;
    max-width: min(280px, 100vw - 8px);
    max-height: calc(100dvh - 8px);
    margin: 0;
    padding: 8px 0;
    border: none;
    border-radius: var(--md-sys-shape-corner-extra-small, 4px);
    overscroll-behavior: contain;
    background: var(--md-sys-color-surface-container, light-dark(#f3edf7, #211f26));
    box-shadow: var(--md-sys-elevation-shadow-2, 0 1px 2px #0000004d, 0 2px 6px 2px #00000026);
    color: var(--_on-surface);
    animation:
      fade-in var(--_duration-short2) linear,
      grow var(--_duration-short4) var(--_easing);
  }

  @keyframes fade-in {
    from {
      opacity: 0;
    }
  }

  @keyframes grow {
    from {
      scale: 0.8;
    }
  }

  .item {
    display: flex;
    position: relative;
    align-items: center;
    gap: 12px;
    box-sizing: border-box;
    min-height: calc(48px + var(--segue-density, 0) * 4px);
    padding: 4px 12px;
    outline: none;
    color: inherit;
    font: var(--md-sys-typescale-label-large-weight, 500)
      var(--md-sys-typescale-label-large-size, 0.875rem) /
      var(--md-sys-typescale-label-large-line-height, 1.25rem)
      var(--md-sys-typescale-label-large-font, Roboto, system-ui, sans-serif);
    letter-spacing: var(--md-sys-typescale-label-large-tracking, 0.1px);
    text-decoration: none;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }

  .item:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -3px;
  }

  .item:not([aria-disabled]) .icon {
    color: var(--_on-surface-variant);
  }

  .label {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  @media (prefers-reduced-motion: reduce) {
    [role='menu'] {
      animation: fade-in var(--_duration-short2) linear;
    }
  }

  @media (forced-colors: active) {
    [role='menu'] {
      border: 1px solid CanvasText;
    }

    .item:not([aria-disabled]) .icon {
      color: inherit;
    }
  }
`;
