import { lazyFeature } from '../../../support/lazy-feature.js';

/** Makes the opening of a tag with `close-on-back` a step of its screen's entry. */
export const panelSteps = /* @__PURE__ */ lazyFeature(
  () => import('./panel-step.js'),
  'close-on-back',
);
