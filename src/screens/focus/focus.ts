import { composedContains, deepActiveElement, tryFocus } from '../../support/composed-tree.js';
import type { Frame } from '../layout/frame.js';

const FORM_FIELD_SELECTOR =
  'textarea, select, input:not([type=button], [type=submit], [type=image])';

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
 * Whether a change of screen may move the focus. Outside the host, a field that the user may be
 * typing in keeps it, and so does the bar with which the user has just switched tabs.
 */
export function mayTakeFocus(host: Element, isTabSwitch: boolean): boolean {
  const focused = deepActiveElement();
  if (!focused || focused === document.body || composedContains(host, focused)) return true;
  return !isTabSwitch && !isEditable(focused);
}

/**
 * Focuses the first of these that can take it: the element that had the focus when the user left
 * the screen, the one that its content focused while it was made, an `autofocus` element, and the
 * frame itself.
 */
export function focusFrame(
  frame: Frame,
  lastFocused: Element | null | undefined,
  requested: Element | undefined,
): void {
  const autofocused = frame.element.querySelectorAll('[autofocus]');
  const candidates = [lastFocused, requested, ...autofocused].map(standInOf);
  for (const candidate of candidates) {
    if (tryFocus(candidate)) return;
  }
  frame.focus();
}

function isEditable(element: Element): boolean {
  return element.matches(FORM_FIELD_SELECTOR) || (element as HTMLElement).isContentEditable;
}
