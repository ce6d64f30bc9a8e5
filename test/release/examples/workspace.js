// A folder outside the checkout, laid out as the examples' READMEs expect.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { promisify } from 'node:util';

const LEFTOVERS = ['node_modules', 'dist', 'build', '.angular', 'package-lock.json'];
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.jpg': 'image/jpeg',
};

/** Runs npm. A failure's message has all that it printed. */
export async function npm(cwd, ...args) {
  const env = { ...process.env, NG_CLI_ANALYTICS: 'false', NO_COLOR: '1' };
  try {
    await promisify(execFile)('npm', args, { cwd, env });
  } catch (cause) {
    const { stdout, stderr } = cause;
    throw new Error(`npm ${args.join(' ')} failed in ${cwd}:\n${stdout}${stderr}`, { cause });
  }
}

/** Builds the package, and packs it into a new folder. */
export async function createWorkspace() {
  const root = mkdtempSync(join(tmpdir(), 'segue-examples-'));
  const remove = () => rmSync(root, { recursive: true, force: true });
  await npm('.', 'pack', '--pack-destination', root).catch((error) => {
    remove();
    throw error;
  });
  return {
    remove,
    /** Copies an example in, installs it, and gives its folder. */
    async install(name) {
      const folder = join(root, 'examples', name);
      const filter = (path) => !LEFTOVERS.includes(basename(path));
      cpSync(join('examples', name), folder, { recursive: true, filter });
      await npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund');
      return folder;
    },
  };
}

/** Serves a folder's files on loopback, as any static host would. */
export async function serveFolder(folder) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const body = await readFile(join(folder, path)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'Content-Type': TYPES[extname(path)] ?? 'text/plain' });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}
