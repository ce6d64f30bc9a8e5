import { lazyFeature } from '../../support/lazy-feature.js';

/**
 * Keeps the ids and groups of a host's screens apart. Until it is here, a reference finds the first
 * element with its id, which among the screens of one destination is the newest.
 */
export const screenNames = /* @__PURE__ */ lazyFeature(
  () => import('./screen-names.js'),
  'telling screens apart',
);
