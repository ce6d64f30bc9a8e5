import { lazyFeature } from '../../support/lazy-feature.js';

/** What `nav.preload()` does. Without it, each navigation loads its own screen. */
export const preloading = /* @__PURE__ */ lazyFeature(() => import('./preloader.js'), 'preloading');
