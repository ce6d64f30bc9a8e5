// The types that apps see. They import no class of the navigator, so any file can use them.
export type * from './types/destination.js';
export type * from './types/entry.js';
export type * from './types/nav.js';
