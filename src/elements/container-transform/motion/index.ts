export { panelTracks } from './panel-tracks.js';
export { routeEffect } from './route-effect.js';
