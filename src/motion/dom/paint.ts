// Re-exported until its importers are pointed at its own file.
export { CORNERS, isOpaque } from './measure.js';
