// What the lazy code in `screens/` uses to animate.
export { checkTransitionName } from '../effects/registry.js';
export { resolveTiming } from '../run/timing.js';
export { prefetchForMarkup } from './markup-scan.js';
export { isInstant, transitionScreens } from './screen-change.js';
