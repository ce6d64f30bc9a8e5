import { lazyFeature } from '../../support/lazy-feature.js';

/** The pull itself. Without it, only `refresh()` refreshes. */
export const pullGesture = /* @__PURE__ */ lazyFeature(
  () => import('../../gestures/pull-down.js'),
  'pulling to refresh',
);
