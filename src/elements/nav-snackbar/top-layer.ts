// A modal dialog makes everything outside it inert, even a popover that is drawn above it:
// https://github.com/whatwg/html/issues/9936. So a message has to be inside the topmost one.
import { composedAncestors, deepActiveElement } from '../../support/composed-tree.js';

/** No event tells of a dialog that opens within a shadow root, or of one that is removed. */
const CHECK_INTERVAL_MS = 400;

/** The modal dialog that blocks the rest of the page, if there is one. */
export function topModal(): Element | undefined {
  const focused = deepActiveElement();
  // A modal holds the focus. If nothing has that, a hit test finds the modal or its backdrop.
  const inside = focused && focused !== document.body ? focused : deepElementAt(1, innerHeight / 2);
  return composedAncestors(inside ?? document).find(
    (node): node is Element => node instanceof HTMLDialogElement && node.matches(':modal'),
  );
}

function deepElementAt(x: number, y: number): Element | null {
  let element = document.elementFromPoint(x, y);
  while (element?.shadowRoot) {
    const inner = element.shadowRoot.elementFromPoint(x, y);
    if (!inner || inner.getRootNode() !== element.shadowRoot) break;
    element = inner;
  }
  return element;
}

/**
 * Puts `element` on the page, and keeps it above everything else and usable until `signal` aborts.
 *
 * @param onMove Is called each time that it has been put somewhere, the first time included.
 */
export function keepOnTop(element: HTMLElement, onMove: () => void, signal: AbortSignal): void {
  // A dialog that closes and opens again is back on top, though it is still the element's parent.
  const observer = new MutationObserver(() => moveTo(topModal() ?? document.body));

  function moveTo(parent: Element): void {
    observer.disconnect();
    if (parent !== document.body) observer.observe(parent, { attributeFilter: ['open'] });
    parent.append(element);
    // Safari 16 has no popovers. There the element stays above the page by its `z-index`.
    element.popover = 'manual';
    element.showPopover?.();
    onMove();
  }

  function check(): void {
    if (signal.aborted) return;
    const parent = topModal() ?? document.body;
    if (element.parentNode !== parent) moveTo(parent);
  }

  const timer = setInterval(check, CHECK_INTERVAL_MS);
  // These are fired while a dialog is still opening.
  for (const type of ['focusin', 'naventer']) {
    addEventListener(type, () => queueMicrotask(check), { signal, capture: true });
  }
  signal.addEventListener('abort', () => {
    clearInterval(timer);
    observer.disconnect();
    element.remove();
  });
  check();
}
