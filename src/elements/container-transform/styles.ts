import { css } from 'lit';

/** The custom states are set by `ContainerLayout`, except for `pressable`, which the tag sets. */
export const styles = css`
  :host {
    /* This contains the content's margins, so that the tag's own box is the one that grows. */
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

  /* The control covers the content but lets the pointer through, so that nested controls work. */
  #control {
    all: unset;
    position: absolute;
    z-index: 1;
    inset: 0;
    border-radius: inherit;
    pointer-events: none;
  }

  /*
   * The ring is inside the box, because a card or its list often clips what overflows. It may lie on
   * a photo of any colour, so a line of the surface's colour runs along its inner edge.
   */
  #control:focus-visible {
    outline: 3px solid var(--md-sys-color-secondary, #625b71);
    outline-offset: -3px;
    box-shadow: inset 0 0 0 5px var(--md-sys-color-surface, #fef7ff);
  }

  /* The wrapper and the slot pass the tag's corner radius down to the content. */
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

  /*
   * During the motion, a panel in the flow has already taken the closed content's place. That
   * content leaves the flow but stays displayed, so that the focus can return to it.
   */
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

  /* Any rule of the page beats ::slotted(), even a reset's opacity of 1 for every button. */
  :host(:state(lifted)) #control,
  :host(:state(lifted)) #closed ::slotted(*) {
    opacity: 0 !important;
  }

  /* Bare text has no element that could be given an opacity. */
  :host(:state(lifted)) #closed {
    color: transparent;
  }

  /* The page may have painted the tag itself as the closed surface, so that is hidden too. */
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

  /* At rest and with no scrim, a panel in the flow has no reason to lie above its neighbours. */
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
