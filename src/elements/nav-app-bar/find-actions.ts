import { hostFor } from '../../screens/hosts.js';
import { composedAncestors } from '../../support/composed-tree.js';
import { actionRegistry, type BarAction } from '../nav-action/registry.js';

/**
 * The actions inside `root` that are not hidden, in page order and through shadow roots. Actions
 * inside a nested host or app bar belong to that, and are left out.
 */
export function findActions(root: Element | null | undefined): BarAction[] {
  if (!root) return [];
  const isOwner = (node: Node) => node === root || node.nodeName === 'NAV-APP-BAR' || hostFor(node);

  const found: { action: BarAction; path: Node[] }[] = [];
  for (const action of actionRegistry().actions) {
    if (action.hidden) continue;
    const ancestors = composedAncestors(action);
    const ownerIndex = ancestors.findIndex(isOwner);
    if (ancestors[ownerIndex] !== root) continue;
    found.push({ action, path: ancestors.slice(0, ownerIndex).reverse() });
  }
  return found.sort((a, b) => comparePaths(a.path, b.path)).map(({ action }) => action);
}

/**
 * Sorts two paths that lead down from the same root into page order. `compareDocumentPosition()`
 * cannot order nodes of different shadow trees, so it is asked only about the nodes where the paths part.
 */
function comparePaths(a: readonly Node[], b: readonly Node[]): number {
  const fork = a.findIndex((node, depth) => node !== b[depth]);
  const nodeA = a[fork];
  const nodeB = b[fork];
  if (!nodeA || !nodeB) return a.length - b.length;
  return nodeA.compareDocumentPosition(nodeB) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
