export { changeClip } from '../effects/change-clip.js';
export { changeImage } from '../effects/change-image.js';
export { changeScroll } from '../effects/change-scroll.js';
export { changeTransform } from '../effects/change-transform.js';
export { circularReveal, type CircularRevealOptions } from '../effects/circular-reveal.js';
export { elevationScale } from '../effects/elevation-scale.js';
export { explode } from '../effects/explode.js';
export { fadeThrough } from '../effects/fade-through.js';
export { hold } from '../effects/hold.js';
export { scale, type ScaleOptions } from '../effects/scale.js';
export { sharedAxis, type SharedAxisOptions } from '../effects/shared-axis.js';
export { slide, type SlideOptions } from '../effects/slide.js';
export type { Edge } from '../geometry/edge.js';
export {
  circularPropagation,
  sidePropagation,
  type Propagation,
  type PropagationInput,
} from '../geometry/propagation.js';
export {
  registerTransition,
  type ScreenTransition,
  type TransitionSet,
} from '../register-transition.js';
