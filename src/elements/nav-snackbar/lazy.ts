import { lazyFeature } from '../../support/lazy-feature.js';

/** Swiping a message away. Without it, a message still ends by its timer, its buttons and Escape. */
export const snackbarSwipe = /* @__PURE__ */ lazyFeature(
  () => import('./swipe.js'),
  'swiping a snackbar',
);
