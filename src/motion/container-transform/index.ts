// What is loaded late: the effect, and the parts from which `<container-transform>` builds its own.
export { containerTransform } from './container-transform.js';
export { copyContainerEndpoint, readContainerEndpoint, surfaceOf } from './endpoint.js';
export { containerTracks } from './tracks.js';
