import { lazyFeature } from '../../../support/lazy-feature.js';

/** Fades the bar's title and buttons. Without it, they change at once. */
export const contentFade = /* @__PURE__ */ lazyFeature(
  () => import('./content-fade.js'),
  "the app bar's transitions",
);
