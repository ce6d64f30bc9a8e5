// Reads the colours and the corners of a box, for the code that draws a proxy in its place.

/** The corners as the `border-*-radius` properties name them, clockwise from the top left. */
export const CORNER_NAMES = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

/** Whether a computed colour hides what is behind it. */
export function isOpaque(color: string): boolean {
  // An element that is not in the document has an empty colour.
  if (color === '' || color === 'transparent') return false;
  // A computed colour has an alpha only if that is below 1: `rgba(…)`, or `oklch(… / 0.5)`.
  return !color.startsWith('rgba') && !color.includes('/');
}

/** Whether a computed colour has an alpha of 0: `rgba(…, 0)`, or `oklch(… / 0)`. */
export const isTransparent = (color: string): boolean => /^rgba.*, 0\)$|\/ 0\)$/.test(color);

/** A space that is not inside `calc(…)`. */
const TOP_LEVEL_SPACE = / (?![^(]*\))/;

/** The computed radius of one corner, counted clockwise. An ellipse gives its horizontal radius. */
export function cornerRadiusOf(style: CSSStyleDeclaration, corner: number): string {
  const radii = style.getPropertyValue(`border-${CORNER_NAMES[corner]}-radius`);
  return radii.split(TOP_LEVEL_SPACE)[0] ?? '';
}

/** The inset shadows of a computed `box-shadow`. Whatever moves a copy draws the outer ones itself. */
export function insetShadowsOf(boxShadow: string): string {
  const shadows = boxShadow.split(/, (?![^(]*\))/);
  return shadows.filter((shadow) => shadow.endsWith('inset')).join() || 'none';
}
