/** Whether `element` is laid out from right to left. */
export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** Whether the user has asked their system for less motion. */
export const prefersReducedMotion = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches;

/**
 * Whether `element` is displayed: it has a box, and neither `visibility` nor an ancestor's
 * `content-visibility` hides it. That is false for everything in a covered screen.
 */
export function isShown(element: Element): boolean {
  if (getComputedStyle(element).visibility !== 'visible') return false;
  // Safari lacks `checkVisibility()` before 17.4, but then it lacks `content-visibility` too.
  return element.checkVisibility?.() ?? element.getClientRects().length > 0;
}
