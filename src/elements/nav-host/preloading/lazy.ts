import { lazyFeature } from '../../../support/lazy-feature.js';

/** Notices the links that the user is about to press. Until it is here, none is preloaded. */
export const intentWatching = /* @__PURE__ */ lazyFeature(
  () => import('./intent-watcher.js'),
  'preloading on intent',
);
