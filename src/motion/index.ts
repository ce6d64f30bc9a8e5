// Each of these modules exports only what is public. With named re-exports, esbuild's code splitting
// would put every module that a lazy chunk uses into the first chunk of any app that imports this.
export * from './capture.js';
export * from './effects/auto.js';
export * from './effects/change-bounds.js';
export * from './effects/change-clip.js';
export * from './effects/change-image.js';
export * from './effects/change-scroll.js';
export * from './effects/change-transform.js';
export { circularReveal, type CircularRevealOptions } from './effects/circular-reveal.js';
export * from './effects/combine.js';
export * from './effects/container-transform.js';
export * from './effects/define-effect.js';
export * from './effects/elevation-scale.js';
export * from './effects/explode.js';
export * from './effects/fade-through.js';
export * from './effects/fade.js';
export * from './effects/hold.js';
export * from './effects/scale.js';
export * from './effects/shared-axis.js';
export * from './effects/slide.js';
export * from './geometry/arc.js';
export * from './geometry/interpolators.js';
export * from './geometry/propagation.js';
export * from './geometry/spring.js';
export * from './register-transition.js';
export * from './transition.js';

export { SegueError } from '../support/segue-error.js';
export type { ContainerTransformOptions } from './container-options.js';
export type { Easing } from './geometry/easing.js';
export type { Edge } from './geometry/edge.js';
export type { Path } from './geometry/path.js';
export type { Point, Rect } from './geometry/rect.js';
export type { TransitionOptions } from './play-scene.js';
export type { Run } from './run.js';
export type { Effect, EffectOptions, Targets } from './types.js';
