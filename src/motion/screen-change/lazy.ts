import { lazyFeature } from '../../support/lazy-feature.js';

/** Measures and animates changes of screen. Without it, screens change at once. */
export const screenChangeEngine = /* @__PURE__ */ lazyFeature(
  () => import('./engine.js'),
  'screen transitions',
);
