import { lazyFeature } from '../../../support/lazy-feature.js';

/** What slides a tab bar away, for a screen or with the scroll. Without it, the bar goes at once. */
export const navBarMotion = /* @__PURE__ */ lazyFeature(
  () => import('./nav-bar-motion.js'),
  'a tab bar that hides',
);
