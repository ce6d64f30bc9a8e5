import type { Press } from './follow-press.js';

/** How near a side of the viewport a touch may become the browser's swipe, with room to spare. */
const BROWSER_EDGE_PX = 48;

/**
 * Whether the browser may take this press for an edge swipe of its own. On iOS every browser has
 * one, and so has an app on the home screen: https://github.com/w3c/manifest/issues/1041
 *
 * A web view has none by default. Only its user agent tells it from a tab, by lacking "Safari/".
 */
export function isBrowserSwipe({ pointerType, point }: Press): boolean {
  if (pointerType !== 'touch' || !('standalone' in navigator)) return false;
  const isWebView = !navigator.standalone && !navigator.userAgent.includes('Safari/');
  return !isWebView && Math.min(point.x, innerWidth - point.x) <= BROWSER_EDGE_PX;
}
