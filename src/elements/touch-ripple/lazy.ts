import { lazyFeature } from '../../support/lazy-feature.js';

/** Measures a ripple under a scale or zoom. Without it, such a ripple starts off the pointer. */
export const waveMeasuring = /* @__PURE__ */ lazyFeature(
  () => import('./wave.js'),
  'measuring ripples',
);
