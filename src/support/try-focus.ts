import { composedContains, deepActiveElement } from './composed-tree.js';

/** Whether `element` took the focus. */
export function tryFocus(element: Element | null | undefined): boolean {
  (element as HTMLElement | undefined)?.focus?.({ preventScroll: true });
  return !!element && composedContains(element, deepActiveElement());
}
