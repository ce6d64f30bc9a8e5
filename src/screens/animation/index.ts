export { prefetchForMarkup } from '../../motion/screen-change/engine.js';
export { pinnerOf } from '../pinning/pinners.js';
export { stopCoasting } from '../pinning/stop-coasting.js';
export { planCommit } from './plan-transition.js';
export { playTransition } from './play-transition.js';
