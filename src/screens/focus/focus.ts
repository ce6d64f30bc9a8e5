import { composedContains, deepActiveElement, tryFocus } from '../../support/composed-tree.js';
import type { Screen } from '../content/screen-pool.js';

const isTyping = (element: Element | null) =>
  !!element?.matches('textarea, select, input:not([type=button], [type=submit], [type=image])') ||
  !!(element as HTMLElement | null)?.isContentEditable;

/** A `<nav-action>` has no box of its own: the app bar draws a button for it. */
export const standInOf = (element: Element | null | undefined): Element | undefined =>
  (element as { standIn?: Element } | null)?.standIn ?? element ?? undefined;

/**
 * Whether a change of screen may take the focus. Outside the host, a field that is being typed in
 * keeps it, and so does the bar that switched tabs.
 */
export function mayTakeFocus(host: Element, isTabSwitch: boolean): boolean {
  const active = deepActiveElement();
  const isOutside = active && active !== document.body && !composedContains(host, active);
  return !isOutside || !(isTabSwitch || isTyping(active));
}

/** Focuses the element that was left, or else the screen's `autofocus` element, or the screen. */
export function focusScreen({ frame }: Screen, left?: Element | null): void {
  const candidates = [standInOf(left), ...frame.element.querySelectorAll('[autofocus]')];
  if (!candidates.some(tryFocus)) frame.focus();
}
