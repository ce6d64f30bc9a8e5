import { css } from '@lit/reactive-element';

/** For the host's shadow root. */
export const progressStyles = css`
  /* It shares the stage's cell, has no height, and sticks to the top of what is seen of the host. */
  .progress-anchor,
  .stage:not(.contained) {
    grid-area: 1 / 1;
  }
  .progress-anchor {
    position: sticky;
    top: var(--segue-app-bar-inset, 0px);
    z-index: 11;
    align-self: start;
    height: 0;
    pointer-events: none;
  }
  /* Here the screens scroll and the host does not, so nothing would push it from under the bar. */
  .progress-anchor:has(+ .contained) {
    margin-block: var(--segue-app-bar-inset, 0px) calc(-1 * var(--segue-app-bar-inset, 0px));
  }
  .progress {
    position: relative;
    inset: auto;
    width: 100%;
    height: 4px;
    margin: 0;
    border: 0;
    padding: 0;
    overflow: clip;
    background: none;
    color: var(--md-sys-color-primary, #6750a4);
    direction: ltr;
  }
  .progress[popover] {
    position: fixed;
  }
  /*
   * A segment is what its two boxes have in common. The inner one ends 4px short of its edge, which
   * is Material's gap. The outer one is as much too wide, so that there is no gap at the very end.
   */
  .segment,
  .segment > div {
    position: absolute;
    inset-block: 0;
    width: 100%;
    border-radius: var(--md-sys-shape-corner-full, 9999px);
  }
  .segment {
    left: 0;
    width: calc(100% + 4px);
    overflow: clip;
  }
  .segment > div {
    left: -4px;
    background: currentColor;
  }
  .track {
    color: var(--segue-progress-track-color, var(--md-sys-color-secondary-container, #e8def8));
  }
  @media (forced-colors: active) {
    .progress {
      forced-color-adjust: none;
      color: Highlight;
    }
    .track {
      color: Canvas;
    }
  }
  @media print {
    .progress-anchor {
      display: none;
    }
  }
`;
