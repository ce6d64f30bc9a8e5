// The types that apps see. They import no class of the navigator, so any file can use them.
export type * from './destination.js';
export type * from './entry.js';
export type * from './nav.js';
export type { Presentation } from '../routes/presentations.js';
