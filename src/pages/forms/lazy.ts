import { lazyFeature } from '../../support/lazy-feature.js';

/** Until this code is here, the browser sends a form itself, and loads the answer as a whole page. */
export const forms = lazyFeature(() => import('./index.js'), 'forms');
