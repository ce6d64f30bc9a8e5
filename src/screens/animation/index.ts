export { prefetchForMarkup } from '../../motion/screen-change/engine.js';
export { findAgain } from '../focus/find-again.js';
export { ContainedPinner } from '../pinning/contained-pinner.js';
export { FlowPinner } from '../pinning/flow-pinner.js';
export { stopCoasting } from '../pinning/stop-coasting.js';
export { planCommit } from './plan-transition.js';
export { playTransition } from './play-transition.js';
