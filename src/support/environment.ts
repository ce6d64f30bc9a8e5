/** Whether `element` is laid out from right to left. */
export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** Whether the user has asked their system for less motion. */
export const prefersReducedMotion = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches;

export { isShown } from './composed-tree.js';
