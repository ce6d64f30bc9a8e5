import { hostFor } from '../../screens/hosts.js';
import { composedAncestors } from '../../support/composed-tree.js';
import { actionRegistry, type BarAction } from '../nav-action/registry.js';
import { searchRegistry, type BarSearch } from './search-registry.js';

export const findActions = (root: Element | null | undefined): BarAction[] =>
  findInside(root, actionRegistry().actions);

export const findSearch = (root: Element | null | undefined): BarSearch | undefined =>
  findInside(root, searchRegistry())[0];

/**
 * Those of the tags that are inside `root` and not hidden, in page order and through shadow roots.
 * Any inside a nested host or app bar belong to that, and are left out.
 */
function findInside<T extends HTMLElement>(root: Element | null | undefined, tags: Set<T>): T[] {
  if (!root) return [];
  const isOwner = (node: Node) =>
    node === root || (node as Element).matches?.('nav-app-bar, fab-morph[menu]') || hostFor(node);

  const found: { tag: T; path: Node[] }[] = [];
  for (const tag of tags) {
    if (tag.hidden) continue;
    const ancestors = composedAncestors(tag);
    const ownerIndex = ancestors.findIndex(isOwner);
    if (ancestors[ownerIndex] !== root) continue;
    found.push({ tag, path: ancestors.slice(0, ownerIndex).reverse() });
  }
  return found.sort((a, b) => comparePaths(a.path, b.path)).map(({ tag }) => tag);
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
