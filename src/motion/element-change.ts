import type { ElementChange, ElementState } from './types.js';

/** The change of an element that was measured both before and after the update. */
export type ChangeWithBothStates = ElementChange & { start: ElementState; end: ElementState };

export function hasBothStates(change: ElementChange): change is ChangeWithBothStates {
  return change.start !== undefined && change.end !== undefined;
}

/** The element's state after the update or, if the element has gone, before it. */
export function latestState({ start, end }: ElementChange): ElementState {
  // Every change has at least one of the two.
  return (end ?? start)!;
}

/** How many of the element's ancestors have a change of their own. */
export function depthOf({ parent }: ElementChange): number {
  return parent ? depthOf(parent) + 1 : 0;
}
