// All that `screens/` uses of the motion engine.
export { checkTransitionName } from '../effects/named-transitions.js';
export type { ScreenTransition } from '../effects/register-transition.js';
export type { Rect } from '../geometry/rect.js';
export type { Run } from '../run/run.js';
export { settleTiming } from '../run/timing.js';
export { prefetchScreenChanges, transitionScreens, type ScreenChange } from './screen-change.js';
