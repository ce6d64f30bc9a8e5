// All that `screens/` uses of the motion engine. Whatever these files import is in every host's
// first download, so the code that animates is reached only through `lazy.ts`.
export { checkTransitionName, type ScreenTransition } from '../effects/registry.js';
export type { Rect } from '../geometry/rect.js';
export type { Run } from '../run/run.js';
export { settleTiming } from '../run/timing.js';
export { prefetchScreenChanges } from './prefetch.js';
export { transitionScreens } from './screen-change.js';
export type { ScreenChange } from './types.js';
