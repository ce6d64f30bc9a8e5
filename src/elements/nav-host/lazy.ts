import { lazyFeature } from '../../support/lazy-feature.js';

/**
 * Reports mistakes in a host's markup. They are for the developer, and change nothing on screen.
 */
export const markupChecks = /* @__PURE__ */ lazyFeature(
  () => import('./check-markup.js'),
  'checking markup',
);
