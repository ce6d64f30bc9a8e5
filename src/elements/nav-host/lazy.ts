import { lazyFeature } from '../../support/lazy-feature.js';

/** What a host adds once it has started. Its screens show and navigate without any of it. */
export const hostExtras = /* @__PURE__ */ lazyFeature(
  () => import('./extras/index.js'),
  "a host's extras",
);
