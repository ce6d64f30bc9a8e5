import { lazyFeature } from '../../../support/lazy-feature.js';

/** The gesture of a destination with `swipe-dismiss`. Until it is here, a drag does nothing. */
export const swipeDismiss = /* @__PURE__ */ lazyFeature(
  () => import('../../../screens/swipe-dismiss-target.js'),
  'swipe to dismiss',
);
