// The code that Node loads late. It is apart from lazy.ts so that no build for a browser meets it.
import { lazyFeature } from '../support/lazy-feature.js';

/** node-vibrant's image decoders, which raw pixels do not need. */
export const imageDecoders = /* @__PURE__ */ lazyFeature(
  () => import('node-vibrant/node'),
  'decoding images',
);

/** The two algorithms that find swatches in pixels. */
export const swatchAlgorithms = /* @__PURE__ */ lazyFeature(
  () => import('./swatches/create-palette.js'),
  'palettes',
);
