import { parentOf, selfAndAncestors } from '../dom/measure.js';
import { groupBy } from '../run/tracks.js';
import type { ElementChange, ElementState } from '../types.js';

/** What pairs an element before the update with one after it. */
export type MatchBy = 'shared' | 'instance' | 'id' | 'key';

export const MATCH_ORDER: readonly MatchBy[] = ['shared', 'instance', 'id', 'key'];

/**
 * Pairs the states before an update with those after it; what is left over comes or goes. `leaving`
 * holds the elements that were only playing their exit.
 */
export function match(
  before: Iterable<ElementState>,
  after: Iterable<ElementState>,
  order: readonly MatchBy[],
  leaving: Set<unknown>,
): ElementChange[] {
  const starts = new Set(before);
  const ends = new Set(after);
  const changes = new Map<Element, ElementChange>();
  const all: ElementChange[] = [];
  const add = (change: ElementChange) => all.push(change) && changes.set(change.element, change);

  const returning = new Map<Element, ElementState>();
  for (const start of starts) {
    if (leaving.has(start.element) && starts.delete(start)) returning.set(start.element, start);
  }
  for (const by of order) {
    if (!starts.size || !ends.size) break;
    const keyOf = (state: ElementState) => (by === 'instance' ? state.element : state.keys[by]);
    const candidates = groupBy(ends, keyOf);
    for (const [key, [start, twin]] of groupBy(starts, keyOf)) {
      const [end, otherTwin] = candidates.get(key) ?? [];
      // A key that is used twice tells nothing.
      if (!key || !end || twin || otherTwin) continue;
      starts.delete(start!);
      ends.delete(end);
      add({ element: end.element, start, end });
    }
  }
  for (const end of ends) {
    add({ element: end.element, role: 'new', start: returning.get(end.element), end });
  }
  for (const start of starts) {
    // An element that is still shown, but was not matched with itself, cannot also leave.
    if (!changes.has(start.element)) add({ element: start.element, role: 'old', start });
  }

  const above = new Map<Node | null, ElementChange | undefined>();
  for (const change of all) {
    const parent = parentOf(change.element) ?? (change.start?.parent as Element | null);
    if (!above.has(parent)) {
      above.set(
        parent,
        changes.get([...selfAndAncestors(parent)].find((line) => changes.has(line))!),
      );
    }
    change.parent = above.get(parent);
  }
  return all;
}
