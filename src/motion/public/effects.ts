export { changeClip } from '../effects/change/change-clip.js';
export { changeImage } from '../effects/change/change-image.js';
export { changeScroll } from '../effects/change/change-scroll.js';
export { changeTransform } from '../effects/change/change-transform.js';
export {
  circularReveal,
  type CircularRevealOptions,
} from '../effects/visibility/circular-reveal.js';
export { elevationScale } from '../effects/visibility/elevation-scale.js';
export { explode } from '../effects/visibility/explode.js';
export { fadeThrough } from '../effects/visibility/fade-through.js';
export { hold } from '../effects/visibility/hold.js';
export { scale, type ScaleOptions } from '../effects/visibility/scale.js';
export { sharedAxis, type SharedAxisOptions } from '../effects/visibility/shared-axis.js';
export { slide, type SlideOptions } from '../effects/visibility/slide.js';
export type { Edge } from '../geometry/edge.js';
export {
  circularPropagation,
  sidePropagation,
  type Propagation,
  type PropagationInput,
} from '../geometry/propagation.js';
export { registerTransition } from '../effects/register-transition.js';
export type { ScreenTransition, TransitionSet } from '../effects/registry.js';
