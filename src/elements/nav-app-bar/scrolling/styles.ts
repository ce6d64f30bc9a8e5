import { css } from 'lit';

export const styles = css`
  /* Only the top edge has to cut the bar off, and a headline reaches below it. */
  .clip {
    overflow: visible;
    clip-path: inset(0 -100vw -100vh);
  }

  /* This lies over the room that the screen has left. Touches go through it, and scroll the screen. */
  .below {
    position: absolute;
    inset: 100% 0 auto;
    overflow: clip;
    pointer-events: none;
  }

  /* The extension hangs above its box, and is moved down by as much as it should show. */
  .bar > .below {
    /* The box is all padding, so it paints nothing. Its colour is for the extension to inherit. */
    padding-top: 20rem;
    background-color: inherit;
    background-clip: content-box;
  }

  .extension {
    position: absolute;
    inset: -100% 0 100%;
    background-color: inherit;
  }

  .headline {
    padding: 0 calc(16px + var(--_inset-end)) 12px;
    padding-inline-start: calc(16px + var(--_pane-inset-start, 0px));
  }

  .headline p {
    margin: 0;
    overflow: hidden;
  }

  .headline-title {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    min-height: 1.25em;
    font: var(--md-sys-typescale-headline-medium-weight, 400)
      var(--md-sys-typescale-headline-medium-size, 1.75rem) /
      var(--md-sys-typescale-headline-medium-line-height, 2.25rem)
      var(--md-sys-typescale-headline-medium-font, Roboto, system-ui, sans-serif);
    overflow-wrap: anywhere;
  }

  .large .headline-title {
    min-height: 1.2em;
    font: var(--md-sys-typescale-display-small-weight, 400)
      var(--md-sys-typescale-display-small-size, 2.25rem) /
      var(--md-sys-typescale-display-small-line-height, 2.75rem)
      var(--md-sys-typescale-display-small-font, Roboto, system-ui, sans-serif);
  }

  .headline-subtitle {
    padding-top: 4px;
    color: var(--_on-surface-variant);
    font: var(--md-sys-typescale-label-large-weight, 500)
      var(--md-sys-typescale-label-large-size, 0.875rem) /
      var(--md-sys-typescale-label-large-line-height, 1.25rem)
      var(--md-sys-typescale-label-large-font, Roboto, system-ui, sans-serif);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .large .headline-subtitle {
    padding-top: 8px;
    font: var(--md-sys-typescale-title-medium-weight, 500)
      var(--md-sys-typescale-title-medium-size, 1rem) /
      var(--md-sys-typescale-title-medium-line-height, 1.5rem)
      var(--md-sys-typescale-title-medium-font, Roboto, system-ui, sans-serif);
  }

  /* These are how the bars look at the top. They also hold for a screen too short to scroll. */
  :is(.medium, .large, .overlay) > .middle:not(.searching) {
    opacity: 0;
  }

  .bar.overlay {
    background-color: transparent;
  }

  /*
   * Each button has a container, which keeps it legible over any picture. It has the colour of the
   * filled bar, and so disappears into that.
   */
  .row.overlay :is(.start, .end) > .button:not(.text[aria-pressed='true']) {
    background-color: color-mix(in srgb, var(--_scrolled-color) 92%, transparent);
  }

  @media (forced-colors: active) {
    .extension {
      background-color: Canvas;
      border-bottom: 1px solid CanvasText;
    }

    .bar:is(.medium, .large, .overlay) {
      border-bottom-color: Canvas;
    }

    .row.overlay .button {
      border: 1px solid ButtonText;
    }
  }
`;
