import { lazyFeature } from '../../../support/lazy-feature.js';

/** What a medium, large, overlay or hiding app bar adds. Without it, the bar is a small one. */
export const barScrolling = /* @__PURE__ */ lazyFeature(
  () => import('./index.js'),
  'an app bar that follows the scroll',
);
