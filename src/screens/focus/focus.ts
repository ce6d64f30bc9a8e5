import { composedContains, deepActiveElement, tryFocus } from '../../support/composed-tree.js';
import type { Screen } from '../content/screen-pool.js';

const isTyping = (element: Element | null) =>
  !!element?.matches('textarea, select, input:not([type=button], [type=submit], [type=image])') ||
  !!(element as HTMLElement | null)?.isContentEditable;

/**
 * An element that has no box of its own, because another element is drawn in its place. The app
 * bar, for example, draws a button for each `<nav-action>`.
 *
 * The element may come from another copy of the package, so the property's name must not change.
 */
export interface FocusDelegate {
  /** The element that takes the focus, and that a transition starts from, in place of this one. */
  readonly standIn: HTMLElement | undefined;
}

/** The element that is drawn for `element`: its stand-in if it has one, or else itself. */
export function standInOf(
  element: (Element & Partial<FocusDelegate>) | null | undefined,
): Element | undefined {
  return element?.standIn ?? element ?? undefined;
}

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
