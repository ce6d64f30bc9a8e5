import { css } from '@lit/reactive-element';

const box = css`
  .placeholder {
    display: grid;
    grid-template: minmax(100%, max-content) / 100%;
    box-sizing: border-box;
    overflow: auto;
    /* As in a pane, fixed children stay inside. */
    contain: strict;
    background-color: var(--segue-screen-background, var(--md-sys-color-surface, Canvas));
  }
  .placeholder[hidden] {
    display: none;
  }
  .placeholder[inert] {
    visibility: hidden;
  }
  /* The slot is what fades. Rules for the slot of the list's own content must not apply to it. */
  .placeholder slot {
    all: unset;
    display: grid;
    grid-template-columns: 100%;
  }
  .placeholder slot::before,
  .placeholder slot::after {
    content: none;
  }
  @media print {
    .placeholder {
      display: none;
    }
  }
`;

/** For a placeholder that is inside its list's frame, and reaches out of it. Script sets its width. */
export const insideFrame = css`
  ${box}
  @media screen {
    :host {
      contain: layout style;
      overflow: visible !important;
    }
  }
  .placeholder {
    position: absolute;
    inset-block: 0;
    inset-inline-start: 100%;
  }
`;

/** For one that is a sibling of its destination's frames. It lies in the stage as a detail does. */
export const besideFrames = css`
  ${box}
  .placeholder {
    position: var(--_pane-position);
    inset: var(--_pane-inset);
    grid-area: 1 / 1 / 2 / 2;
    height: var(--_pane-height);
    /* When the page scrolls, it takes no room from a detail. */
    margin-block-end: calc(-1 * var(--_pane-height));
    margin-inline-start: var(--_pane-width);
  }
`;
