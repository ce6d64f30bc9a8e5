// Lets every test and check of the built package share one build.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inRepo } from './in-repo.js';

/** What the build and the tarball are made from. */
const INPUTS = [
  'src',
  'scripts',
  'themes',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'README.md',
];

const CACHE = inRepo('node_modules/.cache/segue-build');
const STAMP = join(CACHE, 'built');

/** When a file, or anything in a folder, last changed. Removing a file changes its folder. */
export function changedAt(path) {
  const stats = statSync(path);
  const children = stats.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats.mtimeMs, ...children.map((name) => changedAt(join(path, name))));
}

/** Forgets the last build, and whatever was made from it. */
export const forgetBuild = () => rmSync(CACHE, { recursive: true, force: true });

/** Notes that `dist/` is now complete. */
export function recordBuild() {
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(STAMP, '');
}

/** Builds unless `dist/` is up to date. Returns a folder for files that the next build outdates. */
export function buildIfStale() {
  const isFresh =
    existsSync(STAMP) &&
    existsSync(inRepo('dist')) &&
    INPUTS.every((path) => changedAt(inRepo(path)) <= changedAt(STAMP));
  if (!isFresh) execFileSync(process.execPath, [inRepo('scripts/build.js')], { stdio: 'inherit' });
  return CACHE;
}
