export { useEntry, useNav } from './context.js';
export { default as Destination } from './Destination.svelte';
