export { SegueError } from '../support/segue-error.js';
export { capture, type Capture } from './capture.js';
export { auto } from './effects/auto.js';
export { changeBounds } from './effects/change-bounds.js';
export { changeClip } from './effects/change-clip.js';
export { changeImage } from './effects/change-image.js';
export { changeScroll } from './effects/change-scroll.js';
export { changeTransform } from './effects/change-transform.js';
export type { ContainerTransformOptions } from './container-options.js';
export { circularReveal, type CircularRevealOptions } from './effects/circular-reveal.js';
export { sequence, together } from './effects/combine.js';
export { containerTransform } from './effects/container-transform.js';
export {
  defineEffect,
  defineVisibilityEffect,
  type EffectDefinition,
  type Motion,
  type MotionContext,
  type VisibilityEffectDefinition,
} from './effects/define-effect.js';
export { elevationScale } from './effects/elevation-scale.js';
export { explode } from './effects/explode.js';
export { fadeThrough } from './effects/fade-through.js';
export { fade } from './effects/fade.js';
export { hold } from './effects/hold.js';
export { scale, type ScaleOptions } from './effects/scale.js';
export { sharedAxis, type SharedAxisOptions } from './effects/shared-axis.js';
export { slide, type SlideOptions } from './effects/slide.js';
export { arc, materialArc, type ArcOptions } from './geometry/arc.js';
export { anticipate, bounce, overshoot, type Easing } from './geometry/easing.js';
export type { Path } from './geometry/path.js';
export { circularPropagation, sidePropagation, type Propagation } from './geometry/propagation.js';
export type { Point, Rect } from './geometry/rect.js';
export { spring, type SpringOptions, type SpringPreset } from './geometry/spring.js';
export { registerTransition, type ScreenTransition } from './named-transitions.js';
export type { TransitionOptions } from './play-scene.js';
export type { Run } from './run.js';
export { transition } from './transition.js';
export type { Effect, EffectOptions, Targets } from './types.js';
