export { panelTracks } from './panel-tracks.js';
