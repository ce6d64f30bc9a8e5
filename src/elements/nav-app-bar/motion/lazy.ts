import { lazyFeature } from '../../../support/lazy-feature.js';

/** The app bar's part in a change of screen. Without it, the bar changes at once. */
export const barMotion = /* @__PURE__ */ lazyFeature(
  () => import('./index.js'),
  'the app bar’s transition',
);
