import {
  composedContains,
  deepActiveElement,
  descendantsOf,
  tryFocus,
} from '../../support/composed-tree.js';

const TABBABLE_SELECTOR =
  ':is(:any-link, button, input, select, textarea, summary, [contenteditable], [tabindex]):not([tabindex^="-"])';

/**
 * Moves the focus into a panel, unless it is there already. The first choice is an element with
 * `autofocus`, the second is the first control, and the last is `fallback`.
 */
export function focusPanel(panel: Element, fallback: HTMLElement): void {
  if (composedContains(panel, deepActiveElement())) return;
  const elements = [panel, ...descendantsOf(panel)];
  const candidates = [
    ...elements.filter((element) => element.hasAttribute('autofocus')),
    ...elements.filter((element) => element.matches(TABBABLE_SELECTOR)),
  ];
  if (candidates.some(tryFocus)) return;
  fallback.tabIndex = -1;
  tryFocus(fallback);
}

/** The focused element, if it is outside `panel`. When nothing has the focus, there is none. */
export function focusedOutside(panel: Element): Element | undefined {
  const active = deepActiveElement();
  if (!active || active === document.body || composedContains(panel, active)) return undefined;
  return active;
}
