import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { changedAt } from '../../scripts/build-if-stale.js';
import { inRepo } from '../../scripts/in-repo.js';

const SHARED_INPUTS = ['scripts', 'tsconfig.json', 'package-lock.json'];

/**
 * A dev server plugin that serves the modules that `build` returns by URL. They are kept on disk, and
 * built again when one of `inputs` is newer. A running server does not notice changes.
 */
export async function cachedModulesPlugin(name, inputs, build) {
  const cache = inRepo(`node_modules/.cache/segue-tests/${name}.json`);
  const isOlder = (path) => changedAt(inRepo(path)) <= changedAt(cache);
  if (!existsSync(cache) || ![...inputs, ...SHARED_INPUTS].every(isOlder)) {
    mkdirSync(dirname(cache), { recursive: true });
    writeFileSync(cache, JSON.stringify(await build()));
  }
  const files = JSON.parse(readFileSync(cache, 'utf8'));
  return { name, serve: ({ path }) => files[path] && { body: files[path], type: 'js' } };
}
