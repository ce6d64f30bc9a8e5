import { composedAncestors, deepActiveElement } from '../../support/composed-tree.js';

/** Closes the modal dialogs in a screen's content. One left open out of sight would block the page. */
export function closeModalsIn(screen: HTMLElement): void {
  // A modal in a shadow root, such as Material's, is found through the focus that it holds.
  const aroundFocus = composedAncestors(deepActiveElement() ?? document.body);
  const inside = aroundFocus.slice(0, Math.max(aroundFocus.indexOf(screen), 0));
  for (const node of [...inside, ...screen.querySelectorAll('dialog')]) {
    if (node instanceof HTMLDialogElement && node.matches(':modal')) node.close();
  }
}
