/** The two ends of something in the tab strip, in pixels from the strip's left. */
export interface Span {
  readonly left: number;
  readonly right: number;
}

/** How many straight pieces stand for the curve between two tabs. */
const STEPS_PER_TAB = 8;

/**
 * Where the indicator is when the pages are at `position`: 1.5 is halfway from the second page to
 * the third. As in Material's primary tabs, the leading end sets off first and the other catches up.
 *
 * @param labels The place of each tab's label. There must be at least one.
 */
export function spanAt(labels: readonly Span[], position: number): Span {
  const index = Math.floor(position);
  const from = labels[index]!;
  const to = labels[index + 1] ?? from;
  const angle = ((position - index) * Math.PI) / 2;
  const leading = Math.sin(angle);
  const trailing = 1 - Math.cos(angle);
  const movesRight = to.left > from.left;
  return {
    left: from.left + (to.left - from.left) * (movesRight ? trailing : leading),
    right: from.right + (to.right - from.right) * (movesRight ? leading : trailing),
  };
}

/** The indicator's places at even steps from the first page to the last. */
export function indicatorPath(labels: readonly Span[]): Span[] {
  const length = (labels.length - 1) * STEPS_PER_TAB + 1;
  return Array.from({ length }, (_, step) => spanAt(labels, step / STEPS_PER_TAB));
}
