import { lazyFeature } from '../../support/lazy-feature.js';

/** Picks and plays transitions, and holds frames in place meanwhile. Without it, screens change at once. */
export const screenAnimation = /* @__PURE__ */ lazyFeature(
  () => import('./index.js'),
  'screen transitions',
);
