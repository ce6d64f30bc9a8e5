// What `screens/` uses of the motion engine from the start. Whatever these files import is in every
// host's first download, so the code that animates has a door of its own: `engine.ts`.
export type { ScreenTransition } from '../effects/registry.js';
export type { Rect } from '../geometry/rect.js';
export { MotionRun, type Run } from '../run/run.js';
export { settleTiming } from '../run/timing.js';
export type { Track } from '../types.js';
export type { ScreenChange } from './types.js';
