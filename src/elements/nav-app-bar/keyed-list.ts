import { keyed } from 'lit/directives/keyed.js';

/**
 * Renders each item into DOM of its own. Lit's `repeat()` leaves a comment node behind for every
 * item that it removes, and a bar's actions change with each screen.
 */
export const keyedList = <T>(items: readonly T[], render: (item: T) => unknown): unknown[] =>
  items.map((item) => keyed(item, render(item)));
