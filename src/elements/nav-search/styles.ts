import { css } from 'lit';

/** For the tag, which has a box only when it shows the field itself. */
export const styles = css`
  :host {
    display: contents;
  }

  :host([hidden]) {
    display: none;
  }

  [part='search'] {
    flex: none;
    margin-block: 8px;
  }
`;

/**
 * For the field. Its colours are shades of the text's, so that it suits whatever it is placed on: a
 * bar that is scrolled, tinted or transparent, or a sheet.
 */
export const fieldStyles = css`
  :host {
    --_muted: color-mix(in srgb, currentColor 78%, transparent);
    --_focus-color: var(--md-sys-color-secondary, light-dark(#625b71, #ccc2dc));
    display: flex;
    position: relative;
    flex: 1;
    box-sizing: border-box;
    align-items: center;
    min-width: 0;
    height: calc(56px + var(--segue-density, 0) * 4px);
    border-radius: var(--md-sys-shape-corner-full, 9999px);
    background-color: color-mix(in srgb, currentColor 6%, transparent);
    font: var(--md-sys-typescale-body-large-weight, 400)
      var(--md-sys-typescale-body-large-size, 1rem) /
      var(--md-sys-typescale-body-large-line-height, 1.5rem)
      var(--md-sys-typescale-body-large-font, Roboto, system-ui, sans-serif);
    letter-spacing: var(--md-sys-typescale-body-large-tracking, 0.5px);
    -webkit-tap-highlight-color: transparent;
  }

  .leading {
    position: absolute;
    inset-inline-start: 16px;
    color: var(--_muted);
    pointer-events: none;
  }

  /* The input fills the field, so that a press anywhere on it places the caret. */
  input {
    appearance: none;
    flex: 1;
    align-self: stretch;
    box-sizing: border-box;
    width: 100%;
    min-width: 0;
    margin: 0;
    padding-block: 0;
    padding-inline: 52px 16px;
    border: 0;
    border-radius: inherit;
    outline: none;
    background: none;
    color: inherit;
    caret-color: var(--md-sys-color-primary, currentColor);
    font: inherit;
    letter-spacing: inherit;
    text-overflow: ellipsis;
  }

  .filled {
    padding-inline-end: 52px;
  }

  /* On a phone the caret and the keyboard show the focus. A bar clips, so the ring is inside. */
  @media not all and (pointer: coarse) {
    input:focus-visible {
      outline: 2px solid var(--_focus-color);
      outline-offset: -2px;
    }
  }

  input::placeholder {
    color: inherit;
    opacity: 0.78;
  }

  button {
    all: unset;
    display: grid;
    position: absolute;
    inset-inline-end: 8px;
    place-items: center;
    width: 40px;
    height: 40px;
    border-radius: inherit;
    color: var(--_muted);
    cursor: pointer;
  }

  button[hidden] {
    display: none;
  }

  /* This extends a 40px button to a 48px touch target. */
  button::after {
    content: '';
    position: absolute;
    inset: -4px;
  }

  button:focus-visible {
    outline: 3px solid var(--_focus-color);
  }

  @media (forced-colors: active) {
    input {
      border: 1px solid;
    }

    input::placeholder {
      color: GrayText;
      opacity: 1;
    }
  }
`;
