import { lazyFeature } from '../../support/lazy-feature.js';

/** Defers the pushes that the browser would punish, and takes over the records that others write. */
export const historySharing = /* @__PURE__ */ lazyFeature(
  () => import('./share-with-page.js'),
  'sharing history',
);
