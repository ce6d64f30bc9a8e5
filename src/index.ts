export * from './elements/nav-destination/define.js';
export * from './elements/nav-graph/define.js';
export * from './elements/nav-host/define.js';
export * from './motion/index.js';
export * from './navigation/index.js';
