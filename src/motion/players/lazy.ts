import { lazyFeature } from '../../support/lazy-feature.js';

/** Plays a screen change on a View Transition. Without it, the live player does. */
export const viewTransitionPlayer = /* @__PURE__ */ lazyFeature(
  () => import('./view-transition.js'),
  'View Transitions between screens',
);

/** Plays `transition()` on a View Transition. Without it, the live player does. */
export const inPlacePlayer = /* @__PURE__ */ lazyFeature(
  () => import('./in-place.js'),
  'View Transitions',
);
