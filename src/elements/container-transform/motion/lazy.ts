import { lazyFeature } from '../../../support/lazy-feature.js';

/**
 * The motion of `<container-transform>`, and the reading of its options. Without it, a panel opens
 * and closes at once, and a route plays its transition with the default options.
 */
export const containerTagMotion = /* @__PURE__ */ lazyFeature(
  () => import('./index.js'),
  'the motion of <container-transform>',
);
