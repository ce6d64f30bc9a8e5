// The entry point under the `svelte` export condition. Its types are those of index.ts.
export { useEntry, useNav } from './context.js';
export { default as Destination } from './Destination.svelte';
