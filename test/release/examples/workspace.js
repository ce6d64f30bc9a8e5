// Copies of the examples outside the checkout, laid out as their READMEs expect.
import { execFile } from 'node:child_process';
import { copyFileSync, cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { inRepo } from '../../../scripts/in-repo.js';
import { fillOnce, once } from '../../support/shared-folder.js';
import { tarballPath } from '../../support/tarball.js';

/** What running an example in the checkout leaves behind. */
const LEFTOVERS = [
  'node_modules',
  'dist',
  'build',
  '.angular',
  '.astro',
  '.next',
  'var',
  'package-lock.json',
];

/** The environment of the examples' tools, which keeps them from sending usage data. */
export const exampleEnv = {
  ...process.env,
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NO_COLOR: '1',
};

/** Runs npm. A failure's message has all that it printed. */
export async function npm(cwd, ...args) {
  try {
    await promisify(execFile)('npm', args, { cwd, env: exampleEnv });
  } catch (cause) {
    const { stdout, stderr } = cause;
    throw new Error(`npm ${args.join(' ')} failed in ${cwd}:\n${stdout}${stderr}`, { cause });
  }
}

/** Installs the packed package into a copy of an example, once in a run. Gives its folder. */
export async function installExample(example) {
  const path = join('examples', example);
  const root = await fillOnce(`${example}-example`, async (root) => {
    const { name, version } = JSON.parse(readFileSync(inRepo('package.json'), 'utf8'));
    copyFileSync(tarballPath(), join(root, `${name}-${version}.tgz`));
    const filter = (path) => !LEFTOVERS.includes(basename(path));
    cpSync(inRepo('examples'), join(root, 'examples'), { recursive: true, filter });
    await npm(join(root, path), 'install', '--prefer-offline', '--no-audit', '--no-fund');
  });
  return join(root, path);
}

/** Installs an example and runs its `build` script, if it has one, once in a run. Gives its folder. */
export async function buildExample(example) {
  const folder = await installExample(example);
  await once(`${example}-build`, () => npm(folder, 'run', 'build', '--if-present'));
  return folder;
}
