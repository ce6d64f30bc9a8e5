import { css } from 'lit';

/**
 * For the `styles` of a tag that renders `<touch-ripple>` and loads its code late. Until the ripple
 * is defined it is an ordinary inline element, which would take a cell of its button's grid.
 */
export const rippleStyles = css`
  touch-ripple:not(:defined) {
    display: none;
  }
`;
