import { fileURLToPath } from 'node:url';

/** The absolute form of a path in the repository. */
export const inRepo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
