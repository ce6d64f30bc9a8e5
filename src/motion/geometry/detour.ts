// Re-exported until its importers are pointed at its own file.
export { detour } from './path.js';
