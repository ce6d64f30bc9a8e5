import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }

  :host([hidden]) {
    display: none;
  }

  /* The indicator comes down from the top of this strip. Script sets its top and left. */
  .track {
    --_inset: var(--segue-app-bar-inset, 0px);
    position: fixed;
    z-index: 1000;
    top: 0;
    left: calc(50% - 40px);
    width: 80px;
    /* The strip has no height, so that it never gives a small screen more to scroll. */
    height: 0;
    pointer-events: none;
  }

  /* An overlay lies above the bar, and the track has to move with a sheet that is dragged. */
  .in-overlay {
    --_inset: 0px;
    position: absolute;
  }

  .indicator {
    display: grid;
    position: absolute;
    bottom: 0;
    left: 16px;
    box-sizing: border-box;
    place-content: center;
    width: 48px;
    height: 48px;
    border-radius: 50%;
    background-color: var(
      --pull-refresh-container-color,
      var(--md-sys-color-primary-container, light-dark(#eaddff, #4f378b))
    );
    color: var(
      --pull-refresh-color,
      var(--md-sys-color-on-primary-container, light-dark(#4f378b, #eaddff))
    );
    box-shadow:
      0 1px 2px rgb(0 0 0 / 0.3),
      0 1px 3px 1px rgb(0 0 0 / 0.15);
    transition-duration: var(--md-sys-motion-duration-short3, 150ms);
    transition-property: background-color, color;
  }

  [data-state='hidden'] {
    display: none;
  }

  /* Until a pull has gone far enough to count, the indicator is muted. */
  [data-state='pulled'] {
    background-color: var(--md-sys-color-surface-container-high, light-dark(#ece6f0, #2b2930));
    color: var(--md-sys-color-outline, light-dark(#79747e, #938f99));
  }

  [data-state='failed'] {
    background-color: var(--md-sys-color-error-container, light-dark(#f9dedc, #8c1d18));
    color: var(--md-sys-color-on-error-container, light-dark(#8c1d18, #f9dedc));
  }

  /* Material gives the shapes a box of 38px, in which they have room to turn. */
  .shape {
    width: 34px;
    height: 34px;
    background-color: currentColor;
  }

  /* The status is for screen readers only. */
  .status {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (forced-colors: active) {
    .indicator {
      forced-color-adjust: none;
      border: 1px solid CanvasText;
      background-color: Canvas;
      color: CanvasText;
      box-shadow: none;
    }

    [data-state='pulled'] {
      color: GrayText;
    }
  }

  @media print {
    .track {
      display: none;
    }
  }
`;
