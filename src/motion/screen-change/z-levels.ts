// The z-index of everything in a screen change. From the bottom up:
//
//   1. the frames that take part in the effect, one level each, starting at 1
//   2. the levels that are kept free for the effect's own layers
//   3. the frames that are still leaving above those, after an interrupted pop
//   4. the overlay

/** The levels that an effect may use, counted from its first. A container transform uses all. */
export const EFFECT_LEVELS = {
  /** For what is drawn beneath the element that the effect moves. */
  beneath: 0,
  /** For that element itself. */
  element: 1,
  /** For what is drawn over it. */
  above: 2,
};

export const EFFECT_LEVEL_COUNT = EFFECT_LEVELS.above + 1;

/** The lowest level above the frames that take part in an effect. */
export const firstEffectLevel = (leaving: Element[], entering: Element[]): number =>
  leaving.length + entering.length + 1;

/** What a View Transition draws above every frame and every layer of an effect. */
export const SNAPSHOT_LEVELS = {
  /** For the pictures of shared elements that found no partner. */
  unmatched: 998,
  /** For an overlay that has no level of its own. */
  overlay: 999,
  /** For the sticky and fixed bars around the host. */
  bars: 1000,
};
