// Copies the photos into the current example's `public` folder, for tools that serve only from there.
import { cpSync } from 'node:fs';

cpSync(new URL('public', import.meta.url), 'public', { recursive: true });
