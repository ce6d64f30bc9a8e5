import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-block;
    flex: none;
    inline-size: var(--tinted-icon-size, 24px);
    block-size: var(--tinted-icon-size, 24px);
    vertical-align: middle;
  }

  :host([hidden]) {
    display: none;
  }

  /* The visible square, which clips everything else. */
  .window {
    display: block;
    position: relative;
    width: 100%;
    height: 100%;
    container-type: inline-size;
    overflow: hidden;
    overflow: clip;
    pointer-events: none;
  }

  [data-paint='mask'] {
    background-color: currentColor;
    -webkit-mask: var(--_shape) center / contain no-repeat;
    mask: var(--_shape) center / contain no-repeat;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }

  @media (forced-colors: active) {
    [data-paint='mask'] {
      background-color: CanvasText;
    }

    @supports (forced-color-adjust: preserve-parent-color) {
      [data-paint='mask'] {
        background-color: currentColor;
        forced-color-adjust: preserve-parent-color;
      }
    }
  }

  /*
   * An image from another origin cannot be a mask. So the image is placed out of sight, to the left
   * of the window, and only its drop shadow falls inside. The box around it reaches into the window
   * because WebKit does not paint the shadow of a box that is wholly clipped.
   */
  .shadow-source {
    --_distance: calc(100cqw + 4px);

    position: absolute;
    inset: 0 0 0 calc(-1 * var(--_distance));
    direction: ltr;
  }

  [data-paint='shadow'] .shadow-source {
    filter: drop-shadow(var(--_distance) 0 0 currentColor);
  }

  img {
    display: block;
    width: 100cqw;
    height: 100%;
    object-fit: contain;
  }
`;
