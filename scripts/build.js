// Writes ES modules with their types to dist/, the bundles to dist/bundle/, and the manifest.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { forgetBuild, recordBuild } from './build-if-stale.js';
import { bundleAutoload } from './bundle-autoload.js';
import { bundle } from './bundle.js';
import { inRepo } from './in-repo.js';
import { minifyTemplatesIn } from './minify-templates.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

forgetBuild();
rmSync(inRepo('dist'), { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '-p', inRepo('')], { stdio: 'inherit' });
// Svelte's components ship as source, for the app's own compiler.
cpSync(inRepo('src/frameworks/svelte'), inRepo('dist/frameworks/svelte'), {
  recursive: true,
  filter: (path) => !path.endsWith('.ts'),
});
await minifyTemplatesIn(inRepo('dist'));

const output = { dir: inRepo('dist/bundle'), sourcemap: true };
await bundle({ input: { segue: inRepo('dist/index.js') } }, output);
// Built together, the two would share a chunk, and each would take two requests to start.
await bundleAutoload(output);
await import('./write-manifest.js');
recordBuild();
