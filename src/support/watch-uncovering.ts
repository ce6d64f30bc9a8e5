import { composedContains } from './composed-tree.js';

/**
 * Calls `listener` each time that a screen around `element` comes into view, until `signal` aborts.
 * A covered screen keeps its layout, so no size observer tells of that.
 */
export function watchUncovering(element: Element, listener: () => void, signal: AbortSignal): void {
  const handleEnter = (event: Event) => {
    const screen = event.composedPath()[0] as Node;
    if (composedContains(screen, element)) listener();
  };
  addEventListener('naventer', handleEnter, { signal, capture: true });
}
