import { lazyFeature } from '../../support/lazy-feature.js';

/** What a host adds once it has started. Its screens show and navigate without any of it. */
export const hostExtras = /* @__PURE__ */ lazyFeature(
  () => import('./extras/index.js'),
  "a host's extras",
);

/** The indicator of a host with `progress`. Without it, only `aria-busy` tells of a wait. */
export const hostProgress = /* @__PURE__ */ lazyFeature(
  () => import('./progress/host-progress.js'),
  'the progress indicator',
);
