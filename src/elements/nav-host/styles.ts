import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    display: grid;
    position: relative;
    grid-template-columns: 100%;
    min-width: 0;
    min-height: 0;
    isolation: isolate;
  }
  :host([hidden]) {
    display: none;
  }
  /* The frames read the --_pane properties. Script sets the --_flow ones when the page scrolls. */
  .stage {
    --_pane-width: var(--segue-pane-width, max(360px, 36%));
    --_pane-position: sticky;
    --_pane-inset: var(--_flow-pane-top) auto auto;
    --_pane-height: var(--_flow-pane-height);
    --_pane-covered-offset: 0 -100%;
    display: grid;
    position: relative;
    grid-template-columns: 100%;
    min-height: inherit;
  }
  .layer {
    position: fixed;
    inset: 0;
    z-index: 10;
    pointer-events: none;
  }
  /* In a host that has a height of its own, the stage fills the host. */
  .contained {
    --_pane-position: absolute;
    --_pane-inset: 0;
    --_pane-height: auto;
    --_pane-covered-offset: none;
    position: absolute;
    grid-template-rows: 100%;
    border-radius: inherit;
    overflow: clip;
  }
  .contained .layer {
    position: absolute;
  }
  .size {
    position: absolute;
    inset: 0;
    overflow: clip;
    visibility: hidden;
  }
`;
