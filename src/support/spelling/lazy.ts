import { lazyFeature } from '../lazy-feature.js';

/** Warns of mistyped tags, attributes and options. It changes nothing on the page. */
export const spellChecker = /* @__PURE__ */ lazyFeature(
  () => import('./spell-checker.js'),
  'checking names',
);
