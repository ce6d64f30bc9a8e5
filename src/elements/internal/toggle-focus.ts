import {
  composedContains,
  deepActiveElement,
  descendantsOf,
  tryFocus,
} from '../../support/composed-tree.js';
import { pageWide } from '../../support/page-wide.js';

const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, [contenteditable], [tabindex]';

/** Focuses what has `autofocus` in a panel, or else its first control, or else `fallback`. */
export function focusInto(panel: Element, fallback: HTMLElement): void {
  if (composedContains(panel, deepActiveElement())) return;
  const all = [panel, ...descendantsOf(panel)];
  const controls = all.filter((element) =>
    element.matches(`:is(${FOCUSABLE}):not([tabindex^="-"])`),
  );
  if ([...all.filter((element) => element.hasAttribute('autofocus')), ...controls].some(tryFocus))
    return;
  fallback.tabIndex = -1;
  tryFocus(fallback);
}

/** Whether the focus would be lost with `panel`: it is in there, or nowhere. */
export function losesFocus(panel: Element): boolean {
  const active = deepActiveElement();
  return !active || active === document.body || composedContains(panel, active);
}

/** Calls `close` on Escape, unless a panel or dialog opened since takes it. Returns its remover. */
export function watchEscape(panel: Element, close: () => void): () => void {
  const open = pageWide('open-panels', () => new Set<Element>());
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    const path = event.composedPath();
    const layer = path.find((node) => node instanceof Element && node.matches(':modal, [popover]'));
    const inReach = [...open].filter(
      (other) => other.checkVisibility() && composedContains((layer as Element) ?? document, other),
    );
    if ((inReach.findLast((other) => path.includes(other)) ?? inReach.at(-1)) !== panel) return;
    // This keeps a dialog around the panel open.
    event.preventDefault();
    close();
  };
  open.add(panel);
  document.addEventListener('keydown', onKeyDown);
  return () => {
    open.delete(panel);
    document.removeEventListener('keydown', onKeyDown);
  };
}
