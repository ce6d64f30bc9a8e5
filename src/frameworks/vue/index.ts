// This empty export brings in the typings of the tags.
export type {} from './tag-types.js';
export { useEntry, useNav } from './composables.js';
export { Destination, type DestinationProps } from './destination.js';
