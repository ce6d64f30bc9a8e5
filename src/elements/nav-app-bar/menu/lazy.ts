import { lazyFeature } from '../../../support/lazy-feature.js';

/** The overflow menu's look and keyboard support. Without it, the bar opens a plain list. */
export const actionMenu = /* @__PURE__ */ lazyFeature(
  () => import('./action-menu.js'),
  'the overflow menu',
);
