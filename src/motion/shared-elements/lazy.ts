import { lazyFeature } from '../../support/lazy-feature.js';

/** Flies shared elements from one screen to another. Without it, they move with their screens. */
export const screenSharedElements = /* @__PURE__ */ lazyFeature(
  () => import('./between-screens.js'),
  'shared elements between screens',
);

/** Flies shared elements inside a scene. Without it, they get the scene's own effect. */
export const sceneSharedElements = /* @__PURE__ */ lazyFeature(
  () => import('./between-scenes.js'),
  'shared elements',
);
