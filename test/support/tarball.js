import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildIfStale } from '../../scripts/build-if-stale.js';
import { inRepo } from '../../scripts/in-repo.js';

/** The path of the packed package. All tests share it, and it is packed once for each build. */
export function tarballPath() {
  const folder = join(buildIfStale(), 'tarball');
  if (!existsSync(folder) || !readdirSync(folder).length) {
    mkdirSync(folder, { recursive: true });
    execFileSync('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], {
      cwd: inRepo(''),
      stdio: 'pipe',
    });
  }
  return join(folder, readdirSync(folder)[0]);
}
