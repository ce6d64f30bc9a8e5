import { lazyFeature } from '../../../support/lazy-feature.js';

/** What `tint-bars` does. Without it, the bars keep the page's colours. */
export const barTinting = /* @__PURE__ */ lazyFeature(
  () => import('./tint-page.js'),
  'tinting the bars',
);
