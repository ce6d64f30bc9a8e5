import { lazyFeature } from '../../support/lazy-feature.js';

/** Keeping a host's screens clear of the on-screen keyboard. */
export const keyboardAvoidance = /* @__PURE__ */ lazyFeature(
  () => import('./avoid-keyboard.js'),
  'the on-screen keyboard',
);
