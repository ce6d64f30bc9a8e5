// A folder outside the checkout, laid out as the examples' READMEs expect.
import { execFile, spawn } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { inRepo } from '../../../scripts/in-repo.js';
import { tarballPath } from '../../support/tarball.js';

/** What running an example in the checkout leaves behind. */
const LEFTOVERS = ['node_modules', 'dist', 'build', '.angular', 'package-lock.json'];
const START_TIMEOUT_MS = 90_000;

const env = { ...process.env, NG_CLI_ANALYTICS: 'false', NO_COLOR: '1' };

/** Runs npm. A failure's message has all that it printed. */
export async function npm(cwd, ...args) {
  try {
    await promisify(execFile)('npm', args, { cwd, env });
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

/** Runs `npm start` in a folder, and gives the address that its server prints. */
export async function startDevServer(cwd) {
  // npm starts the server as a child. In a process group of their own, both can be stopped at once.
  const child = spawn('npm', ['start'], { cwd, env, detached: true });
  const isRunning = () => child.exitCode === null;
  const stop = () => {
    if (isRunning()) process.kill(-child.pid);
  };
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  const deadline = Date.now() + START_TIMEOUT_MS;
  while (isRunning() && Date.now() < deadline) {
    const [url] = /http:\/\/localhost:\d+/.exec(output) ?? [];
    if (url) return { url, stop };
    await sleep(100);
  }
  stop();
  throw new Error(`npm start printed no address in ${cwd}:\n${output}`);
}
