import { css } from 'lit';

export const styles = css`
  :host {
    /* It holds its content's margins, so that its own box is the one that grows. */
    display: flow-root;
    position: relative;
    -webkit-tap-highlight-color: transparent;
  }

  :host([hidden]),
  :host(:not(:state(dims))) #scrim,
  :host(:not(:state(shown))) #open,
  :host(:state(in-flow):state(covered)) :is(#closed, #control) {
    display: none;
  }

  :host(:state(pressable):not([open])) {
    cursor: pointer;
  }

  /* It lies over the content and lets the pointer through, so that nested controls work. */
  #control {
    all: unset;
    position: absolute;
    z-index: 1;
    inset: 0;
    border-radius: inherit;
    pointer-events: none;
  }

  #control:focus-visible {
    outline: 3px solid var(--md-sys-color-secondary, #625b71);
    outline-offset: 2px;
  }

  #closed {
    all: unset;
    display: contents;
    border-radius: inherit;
  }

  slot {
    border-radius: inherit;
  }

  ::slotted(img) {
    display: block;
    max-width: 100%;
    border-radius: inherit;
  }

  /* A panel in the flow takes the content's place, which stays within reach of the focus. */
  :host(:state(in-flow):not(:state(covered))) #closed {
    display: block;
    position: absolute;
    inset: 0;
    overflow: clip;
    pointer-events: none;
  }

  :host(:state(covered)) :is(#closed, #control) {
    visibility: hidden;
  }

  :host(:state(lifted)) #control,
  :host(:state(lifted)) #closed ::slotted(*) {
    opacity: 0;
  }

  :host(:state(lifted)) #closed {
    color: transparent;
  }

  :host(:state(lifted)),
  :host(:state(covered):not(:state(in-flow))) {
    border-color: transparent !important;
    background: none !important;
    box-shadow: none !important;
  }

  #open {
    outline: none;
    cursor: auto;
  }

  ::slotted([slot='open']) {
    position: relative;
    z-index: 2;
  }

  :host(:state(in-flow):state(covered):not(:state(dims))) ::slotted([slot='open']) {
    z-index: auto;
  }

  #scrim {
    position: fixed;
    inset: 0;
    forced-color-adjust: none;
  }

  @media (forced-colors: active) {
    ::slotted([slot='open']) {
      outline: 1px solid;
      outline-offset: -1px;
      background: Canvas;
    }
  }
`;
