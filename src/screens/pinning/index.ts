export { ContainedPinner } from './contained-pinner.js';
export { FlowPinner } from './flow-pinner.js';
