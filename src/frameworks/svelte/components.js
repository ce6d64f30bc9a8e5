// The entry point under the `svelte` export condition. Its types are those of index.ts.
export { useEntry, useNav } from './context.js';
// An older compiler rejects the components before any code can run. Its error shows a path and the
// line at fault, so the folder's name and a comment on that line both say which version is needed.
export { default as Destination } from './needs-svelte-5/Destination.svelte';
