import { lazyFeature } from '../../support/lazy-feature.js';

/**
 * Defines `<touch-ripple>`, for the tags that render one in their own buttons. A ripple is only
 * decoration, so those buttons work without it.
 */
export const touchRipple = /* @__PURE__ */ lazyFeature(() => import('./define.js'), 'ripples');
