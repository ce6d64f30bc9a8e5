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

  /*
   * The image lies out of sight, and only its shadow falls in the window. A mask would be simpler,
   * but needs CORS. The caster reaches into the window because WebKit skips a box that is wholly
   * clipped.
   */
  .caster {
    --_distance: calc(100cqw + 4px);

    position: absolute;
    inset: 0 0 0 calc(-1 * var(--_distance));
  }

  /* WebKit does not repaint for an image that arrives out of sight, but does for a new filter. */
  .caster[data-loaded] {
    filter: drop-shadow(var(--_distance) 0 0 currentColor);
  }

  img {
    position: absolute;
    left: 0;
    width: 100cqw;
    height: 100%;
    object-fit: contain;
  }
`;
