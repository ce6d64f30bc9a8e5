import type { Edges } from './registry.js';

/** Material's margin around a floating button. */
const GAP_PX = 16;

/**
 * How far each button has to rise to clear the obstacles. A button that has risen is an obstacle
 * too, so a column of buttons moves as one.
 */
export function planLifts(buttons: readonly Edges[], obstacles: readonly Edges[]): number[] {
  const taken = [...obstacles];
  const lifts = new Map<Edges, number>();
  for (const button of lowestFirst(buttons)) {
    const lift = liftOver(button, taken);
    lifts.set(button, lift);
    if (lift) taken.push({ ...button, top: button.top - lift, bottom: button.bottom - lift });
  }
  return buttons.map((button) => lifts.get(button) ?? 0);
}

function liftOver(button: Edges, obstacles: readonly Edges[]): number {
  let lift = 0;
  for (const { top, right, bottom, left } of lowestFirst(obstacles)) {
    const isBeside = button.right <= left || button.left >= right;
    const isBelow = button.top - lift >= bottom;
    if (!isBeside && !isBelow) lift = Math.max(lift, button.bottom + GAP_PX - top);
  }
  return lift;
}

const lowestFirst = (boxes: readonly Edges[]) => boxes.toSorted((a, b) => b.bottom - a.bottom);
