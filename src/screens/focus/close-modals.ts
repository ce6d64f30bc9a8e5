import { composedAncestors, deepActiveElement } from '../../support/composed-tree.js';

/**
 * Closes the modal dialogs in a screen's content. One left open out of sight would block the page.
 */
export function closeModalsIn(screen: HTMLElement): void {
  for (const node of [...focusPathIn(screen), ...screen.querySelectorAll('dialog')]) {
    if (node instanceof HTMLDialogElement && node.matches(':modal')) node.close();
  }
}

/** Ends full screen if it shows a part of `screen`. Out of sight, that would leave a blank display. */
export function exitFullscreenIn(screen: HTMLElement): void {
  // An iPhone has no Fullscreen API, and so never has such an element.
  const { fullscreenElement } = screen.getRootNode() as Document | ShadowRoot;
  if (screen.contains(fullscreenElement)) void document.exitFullscreen();
}

/**
 * The nodes from the focused element up to `screen`, if the focus is in it. A modal holds the
 * focus, so this finds one that is in a shadow root, as Material's dialog is.
 */
function focusPathIn(screen: HTMLElement): Node[] {
  const path = composedAncestors(deepActiveElement() ?? document.body);
  return path.includes(screen) ? path.slice(0, path.indexOf(screen)) : [];
}
