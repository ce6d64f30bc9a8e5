import { lazyFeature } from '../support/lazy-feature.js';

/** The edge gesture of a host with `swipe-back`. Until it is here, a drag does nothing. */
export const swipeBack = /* @__PURE__ */ lazyFeature(
  () => import('./swipe-back-target.js'),
  'swipe back',
);
