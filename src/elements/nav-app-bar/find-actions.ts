import { hostFor } from '../../screens/hosts.js';
import { composedAncestors } from '../../support/composed-tree.js';
import type { NavAction } from '../nav-action/nav-action.js';
import { registry } from '../nav-action/registry.js';

/** Orders two paths down from one root as they are rendered. */
function inPageOrder(a: readonly Node[], b: readonly Node[]): number {
  const fork = a.findIndex((node, depth) => node !== b[depth]);
  const [first, second] = [a[fork], b[fork]];
  if (!first || !second) return a.length - b.length;
  return first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** The actions inside `root`, through shadow roots. Those of an inner host or bar are its own. */
export function findActions(root: Element | null | undefined): NavAction[] {
  const found: { action: NavAction; path: Node[] }[] = [];
  for (const action of root ? registry().actions : []) {
    const ancestors = composedAncestors(action);
    const end = ancestors.findIndex(
      (node) => node === root || node.nodeName === 'NAV-APP-BAR' || hostFor(node),
    );
    if (ancestors[end] === root && !action.hidden) {
      found.push({ action, path: ancestors.slice(0, end).reverse() });
    }
  }
  return found.sort((a, b) => inPageOrder(a.path, b.path)).map(({ action }) => action);
}
