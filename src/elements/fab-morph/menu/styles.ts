import { css } from 'lit';

/** These are added to the button's styles, and use its private properties. */
export const styles = css`
  :host([menu]) {
    --_close-color: var(--md-sys-color-primary, #6750a4);
    --_on-close-color: var(--md-sys-color-on-primary, #fff);
    --_item-color: var(--md-sys-color-primary-container, #eaddff);
    --_on-item-color: var(--md-sys-color-on-primary-container, #21005d);
    --_duration: var(--md-sys-motion-duration-medium2, 300ms);
    --_fade: var(--md-sys-motion-duration-short3, 150ms);
    --_easing: var(--md-sys-motion-easing-standard, cubic-bezier(0.2, 0, 0, 1));
    transition: var(--_duration) var(--_easing);
    transition-property: height, border-radius, background-color, color, box-shadow;
  }

  :host([menu]:state(secondary)) {
    --_close-color: var(--md-sys-color-secondary, #625b71);
    --_on-close-color: var(--md-sys-color-on-secondary, #fff);
    --_item-color: var(--md-sys-color-secondary-container, #e8def8);
    --_on-item-color: var(--md-sys-color-on-secondary-container, #1d192b);
  }

  :host([menu]:state(tertiary)) {
    --_close-color: var(--md-sys-color-tertiary, #7d5260);
    --_on-close-color: var(--md-sys-color-on-tertiary, #fff);
    --_item-color: var(--md-sys-color-tertiary-container, #ffd8e4);
    --_on-item-color: var(--md-sys-color-on-tertiary-container, #31111d);
  }

  /* Whatever its size, shape and label, the button becomes a round close button. */
  :host(:state(menu-open)) {
    --_icon-size: 20px;
    border-radius: calc(var(--_size) / 2);
    background-color: var(--_close-color);
    color: var(--_on-close-color);
  }

  :host(:state(menu-open):state(large)) {
    --_size: 56px;
  }

  :host(:state(menu-open)) #label {
    grid-template-columns: 0fr;
    margin-inline: 0;
    opacity: 0;
  }

  :host(:state(menu-open)) #label > span {
    text-overflow: clip;
    transition: none;
  }

  :host([menu]) #button,
  :host([menu]) #icons .icon {
    transition: var(--_duration) var(--_easing);
    transition-property: padding, width, height;
  }

  :host(:state(menu-shown)) {
    z-index: 3;
  }

  /* The padding keeps shadows and focus rings inside the box that scrolls. Script sets the limits. */
  #menu {
    display: flex;
    position: absolute;
    right: -8px;
    bottom: 100%;
    flex-direction: column;
    gap: 4px;
    box-sizing: content-box;
    width: max-content;
    max-height: var(--_max-height);
    padding: 8px;
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: none;
  }

  #menu.from-left {
    right: auto;
    left: -8px;
  }

  #menu.downwards {
    top: 100%;
    bottom: auto;
  }

  /*
   * A closed item is narrow, faded and drawn towards the button. Script numbers the items: --_near
   * counts from the one nearest to the button, which comes first, and --_far from the other end.
   */
  .item {
    display: flex;
    position: relative;
    flex: none;
    align-items: center;
    justify-content: flex-end;
    box-sizing: border-box;
    max-width: 35%;
    min-height: calc(56px + var(--segue-density, 0) * 4px);
    margin-left: auto;
    border-radius: calc(28px + var(--segue-density, 0) * 2px);
    overflow: clip;
    outline: none;
    opacity: 0;
    background: var(--_item-color);
    box-shadow: var(--md-sys-elevation-shadow-1, 0 1px 2px #0000004d, 0 1px 3px 1px #00000026);
    color: var(--_on-item-color);
    font: var(--md-sys-typescale-title-medium-weight, 500)
      var(--md-sys-typescale-title-medium-size, 1rem) /
      var(--md-sys-typescale-title-medium-line-height, 1.5rem)
      var(--md-sys-typescale-title-medium-font, Roboto, system-ui, sans-serif);
    letter-spacing: var(--md-sys-typescale-title-medium-tracking, 0.15px);
    text-decoration: none;
    translate: 0 8px;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
    transition: var(--_fade) calc(var(--_far) * var(--_fade) / 2)
      var(--md-sys-motion-easing-standard-accelerate, cubic-bezier(0.3, 0, 1, 1));
    transition-property: max-width, translate, opacity;
  }

  .from-left .item {
    margin-right: auto;
    margin-left: 0;
  }

  .downwards .item {
    translate: 0 -8px;
  }

  #menu.open .item {
    max-width: 100%;
    opacity: 1;
    translate: 0 0;
    transition-delay: calc(var(--_near) * var(--_fade));
    transition-duration: calc(var(--_duration) * 1.5), var(--_duration), var(--_fade);
    transition-timing-function: var(--_easing), var(--_easing), linear;
  }

  /* The content keeps its width while the item around it grows, so its text never wraps anew. */
  .content {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    box-sizing: border-box;
    width: max-content;
    max-width: var(--_max-width);
    padding: 8px 24px;
    overflow-wrap: anywhere;
  }

  .item .icon {
    width: 24px;
    height: 24px;
  }

  .item:focus-visible {
    outline: 3px solid var(--md-sys-color-secondary, #625b71);
    outline-offset: 1px;
  }

  .item[aria-disabled] {
    --_on-surface: var(--md-sys-color-on-surface, #1d1b20);
    background: color-mix(in srgb, var(--_on-surface) 12%, var(--md-sys-color-surface, #fef7ff));
    box-shadow: none;
    color: color-mix(in srgb, var(--_on-surface) 38%, transparent);
    cursor: default;
  }

  @media (prefers-reduced-motion: reduce) {
    :host([menu]) {
      transition-property: background-color, color;
    }

    :host([menu]) #button,
    :host([menu]) #icons .icon {
      transition: none;
    }

    #menu .item,
    #menu.open .item {
      max-width: 100%;
      translate: none;
      transition: opacity var(--_fade) linear;
    }
  }

  @media (forced-colors: active) {
    .item {
      border: 1px solid;
      background: ButtonFace;
      color: ButtonText;
    }

    .item[aria-disabled] {
      color: GrayText;
    }
  }
`;
