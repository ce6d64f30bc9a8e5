import { lazyFeature } from '../../support/lazy-feature.js';

/** Holds frames in place while they are animated. Without it, screens change at once. */
export const pinning = /* @__PURE__ */ lazyFeature(
  () => import('./index.js'),
  'holding screens in place during transitions',
);
