/** The corners as the `border-*-radius` properties name them, clockwise from the top left. */
export const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

/** Whether a computed colour hides what is behind it. */
export function isOpaque(color: string): boolean {
  // An element that is not in the document has an empty colour.
  if (color === '' || color === 'transparent') return false;
  // A computed colour has an alpha only if that is below 1: `rgba(…)`, or `oklch(… / 0.5)`.
  return !color.startsWith('rgba') && !color.includes('/');
}
