export { ContainedPinner } from './contained-pinner.js';
export { FlowPinner } from './flow-pinner.js';
export { findAgain } from '../focus/find-again.js';
export { stopCoasting } from './stop-coasting.js';
