import { lazyFeature } from '../../../support/lazy-feature.js';

/** The motion of a `<container-transform>`'s panel. Without it, the panel opens and closes at once. */
export const panelMotion = /* @__PURE__ */ lazyFeature(
  () => import('./index.js'),
  'the motion of <container-transform>',
);
