// A folder outside the checkout, laid out as the examples' READMEs expect.
import { execFile } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { inRepo } from '../../../scripts/in-repo.js';
import { tarballPath } from '../../support/tarball.js';

/** What running an example in the checkout leaves behind. */
const LEFTOVERS = [
  'node_modules',
  'dist',
  'build',
  '.angular',
  '.astro',
  '.next',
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

/** Makes a new folder that holds the packed package and a copy of `examples`. */
export function createWorkspace() {
  const tarball = tarballPath();
  const root = mkdtempSync(join(tmpdir(), 'segue-examples-'));
  const { name, version } = JSON.parse(readFileSync(inRepo('package.json'), 'utf8'));
  copyFileSync(tarball, join(root, `${name}-${version}.tgz`));
  const filter = (path) => !LEFTOVERS.includes(basename(path));
  cpSync(inRepo('examples'), join(root, 'examples'), { recursive: true, filter });

  return {
    remove: () => rmSync(root, { recursive: true, force: true }),
    /** Installs an example, and gives its folder. */
    async install(example) {
      const folder = join(root, 'examples', example);
      await npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund');
      return folder;
    },
  };
}
