// Writes ES modules with their types to dist/, the bundle to dist/bundle/, and the manifest.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundle } from './bundle.js';
import { inRepo } from './in-repo.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync(inRepo('dist'), { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '-p', inRepo('')], { stdio: 'inherit' });
// Svelte's components ship as source, for the app's own compiler.
cpSync(inRepo('src/frameworks/svelte'), inRepo('dist/frameworks/svelte'), {
  recursive: true,
  filter: (path) => !path.endsWith('.ts'),
});
await bundle({}, { dir: inRepo('dist/bundle'), sourcemap: true });
await import('./write-manifest.js');
