import { lazyFeature } from '../../support/lazy-feature.js';

/** Shows a list's placeholder, and marks the link to its detail. Without it, that pane is empty. */
export const twoPanes = /* @__PURE__ */ lazyFeature(() => import('./two-panes.js'), 'two panes');
