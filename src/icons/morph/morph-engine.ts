// The chunk that `iconMorph` loads.
export { createMorph } from './create-morph.js';
export { morphTracks } from './morph-tracks.js';
