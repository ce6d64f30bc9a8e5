export { useEntry, useNav } from './composables.js';
export { Destination, type DestinationProps } from './destination.js';
