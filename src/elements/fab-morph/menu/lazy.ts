import { lazyFeature } from '../../../support/lazy-feature.js';

/** The FAB menu's look, motion and keyboard support. Without it, the button opens a plain list. */
export const fabMenu = /* @__PURE__ */ lazyFeature(() => import('./fab-menu.js'), 'the FAB menu');
