import { composedParentElement, selfAndAncestors } from '../dom/tree.js';
import { groupBy } from '../run/tracks.js';
import type { ElementChange, ElementState } from '../types.js';

/** A way to match elements: by `data-shared`, by being the same element, by `id` or by `data-key`. */
export type MatchBy = 'shared' | 'instance' | 'id' | 'key';

export const DEFAULT_MATCH_ORDER: readonly MatchBy[] = ['shared', 'instance', 'id', 'key'];

/**
 * Matches the states from before an update with those from after it. An element without a match
 * appears or disappears.
 *
 * @param exiting The elements that, before the update, were in the page only to play their exit.
 */
export function matchElements(
  before: ElementState[],
  after: ElementState[],
  order: readonly MatchBy[],
  exiting: Set<Element>,
): ElementChange[] {
  const unmatchedStarts = new Set<ElementState>();
  const unmatchedEnds = new Set(after);
  // An exiting element is never matched. If it is back, it appears again from where it had got to.
  const exitingStates = new Map<Element, ElementState>();
  for (const start of before) {
    if (exiting.has(start.element)) exitingStates.set(start.element, start);
    else unmatchedStarts.add(start);
  }

  const changes = new Map<Element, ElementChange>();
  for (const matchBy of order) {
    if (unmatchedStarts.size === 0 || unmatchedEnds.size === 0) break;
    const keyOf = (state: ElementState) =>
      matchBy === 'instance' ? state.element : state.keys[matchBy];
    const endsByKey = groupBy(unmatchedEnds, keyOf);
    for (const [key, starts] of groupBy(unmatchedStarts, keyOf)) {
      // If several elements have the same key, none of them is matched by it.
      const start = soleItemOf(starts);
      const end = soleItemOf(endsByKey.get(key));
      if (!key || !start || !end) continue;
      unmatchedStarts.delete(start);
      unmatchedEnds.delete(end);
      changes.set(end.element, { element: end.element, start, end });
    }
  }

  for (const end of unmatchedEnds) {
    const { element } = end;
    changes.set(element, { element, role: 'new', start: exitingStates.get(element), end });
  }
  for (const start of unmatchedStarts) {
    const { element } = start;
    // An element that is still visible cannot also disappear, even if its old state has no match.
    if (!changes.has(element)) changes.set(element, { element, role: 'old', start });
  }
  linkToAncestors(changes);
  return [...changes.values()];
}

function soleItemOf<T>(items: T[] | undefined): T | undefined {
  return items?.length === 1 ? items[0] : undefined;
}

/** Sets each change's `parent`. Siblings share the answer, so the tree is climbed once for them all. */
function linkToAncestors(changes: Map<Element, ElementChange>): void {
  const nearestByParent = new Map<Element | null, ElementChange | undefined>();
  for (const change of changes.values()) {
    // A removed element has no parent now, so the one that it had is used.
    const parent =
      composedParentElement(change.element) ?? (change.start?.parent as Element | null);
    if (!nearestByParent.has(parent)) nearestByParent.set(parent, nearestChange(parent, changes));
    change.parent = nearestByParent.get(parent);
  }
}

function nearestChange(
  element: Element | null,
  changes: Map<Element, ElementChange>,
): ElementChange | undefined {
  for (const ancestor of selfAndAncestors(element)) {
    const change = changes.get(ancestor);
    if (change) return change;
  }
  return undefined;
}
