import { lazyFeature } from '../../support/lazy-feature.js';

/** The code that turns one icon's shape into another's. Without it, icons cross-fade. */
export const iconMorph = /* @__PURE__ */ lazyFeature(
  () => import('./morph-engine.js'),
  'morphing icons',
);
