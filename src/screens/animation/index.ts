export { prefetchForMarkup, transitionScreens } from '../../motion/screen-change/engine.js';
export { findAgain } from '../focus/find-again.js';
export { ContainedPinner } from '../pinning/contained-pinner.js';
export { FlowPinner } from '../pinning/flow-pinner.js';
export { stopCoasting } from '../pinning/stop-coasting.js';
export { movingParts } from './moving-parts.js';
export { NO_TRANSITION, planCommit } from './plan-transition.js';
