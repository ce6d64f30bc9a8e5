// What the lazy code in `screens/` uses to measure. It is kept out of `index.ts`, whose imports are
// in every host's first download.
export {
  boxIn,
  convertPoint,
  convertRect,
  VIEWPORT,
  type Coordinates,
} from '../dom/coordinates.js';
