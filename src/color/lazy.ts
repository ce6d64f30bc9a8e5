import { lazyFeature } from '../support/lazy-feature.js';

/** The code that finds a palette, keeps it and shows it. No palette exists before it has loaded. */
export const paletteEngine = /* @__PURE__ */ lazyFeature(
  () => import('./palette-engine.js'),
  'palettes',
);

/** Material's colour science, which only a `<palette-scope>` with a `scheme` needs. */
export const schemeSolver = /* @__PURE__ */ lazyFeature(
  () => import('./variables/scheme-variables.js'),
  'colour schemes',
);
