// Re-exported until its importers are pointed at its own file.
export { through } from './fade-through.js';
