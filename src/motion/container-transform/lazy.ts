import { lazyFeature } from '../../support/lazy-feature.js';

/** The container transform. Without it, a plainer effect plays instead. */
export const containerTransformCode = /* @__PURE__ */ lazyFeature(
  () => import('./index.js'),
  'container transforms',
);
