import { whenIdle } from '../lazy-feature.js';
import { checkElement, isSegueTag } from './check-element.js';
import { checkServerPages } from './check-server-pages.js';

/** What has been added to the page and not checked yet. */
const unchecked = new Set<ParentNode>();
let observer: MutationObserver | undefined;

/** Checks the page's markup, and from then on whatever is added to it, always at idle time. */
export function watchMarkup(): void {
  if (observer) return;
  observer = new MutationObserver((records) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node instanceof Element) checkLater(node);
    }
  });
  observe(document);
  checkLater(document);
}

function observe(root: Node): void {
  observer?.observe(root, { childList: true, subtree: true });
}

function checkLater(root: ParentNode): void {
  if (!unchecked.size) whenIdle(checkUnchecked);
  unchecked.add(root);
}

function checkUnchecked(): void {
  const roots = [...unchecked];
  unchecked.clear();
  for (const root of roots) {
    if (root.isConnected) checkTree(root);
  }
}

function checkTree(root: ParentNode): void {
  const descendants = [...root.querySelectorAll('*')];
  for (const element of root instanceof Element ? [root, ...descendants] : descendants) {
    checkElement(element);
    checkServerPages(element);
    if (element instanceof HTMLTemplateElement) checkTree(element.content);
    // The shadow root of a Segue tag holds nothing that the app wrote.
    else if (element.shadowRoot && !isSegueTag(element)) checkTree(element.shadowRoot);
  }
  // Watching the shadow root of every button and icon would cost more than it could find.
  if (root instanceof ShadowRoot && descendants.some(isSegueTag)) observe(root);
}
