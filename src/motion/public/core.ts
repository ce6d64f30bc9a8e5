export { SegueError } from '../../support/segue-error.js';
export { capture, type Capture } from '../scene/capture.js';
export { auto } from '../effects/auto.js';
export { changeBounds } from '../effects/change/change-bounds.js';
export { sequence, together } from '../effects/combine.js';
export {
  defineEffect,
  defineVisibilityEffect,
  type EffectDefinition,
  type Motion,
  type MotionContext,
  type VisibilityEffectDefinition,
} from '../effects/define-effect.js';
export { fade } from '../effects/visibility/fade.js';
export { arc, materialArc, type ArcOptions } from '../geometry/arc.js';
export type { Easing } from '../easing/easing.js';
export { anticipate, bounce, overshoot } from '../easing/interpolators.js';
export type { Path } from '../geometry/path.js';
export type { Point, Rect } from '../geometry/rect.js';
export { spring, type SpringOptions, type SpringPreset } from '../easing/spring.js';
export type { TransitionOptions } from '../scene/options.js';
export type { Run } from '../run/run.js';
export { transition } from '../scene/transition.js';
export type { Effect, EffectOptions, Targets } from '../types.js';
