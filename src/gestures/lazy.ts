import { lazyFeature } from '../support/lazy-feature.js';

/** Dragging a sheet, and moving it between its snap points with an animation. */
export const sheetGestures = /* @__PURE__ */ lazyFeature(
  () => import('./sheet-gestures.js'),
  'dragging sheets',
);
