// For an example that has a test file of its own, named `<example>.test.js`.
import { join } from 'node:path';
import { after, before } from 'node:test';
import { serveFolder } from '../../support/serve-folder.js';
import { startServer } from './servers.js';
import { buildExample } from './workspace.js';

/**
 * Installs the packed package into a copy of an example, runs its `build` script if it has one, and
 * serves it. Call this first in a `describe`. The result has `url` and `folder` by the time that
 * the suite's other hooks and its tests run.
 *
 * Give either `site`, a folder to serve as plain files, or `command`, which makes the server's
 * command line from a free port. `env` adds to that command's environment, which also has `PORT`.
 * With `site`, the result also has `requests`, the paths that the server was asked for.
 *
 * @example
 * const example = useExample('astro', { site: 'dist' });
 * @example
 * const example = useExample('next', {
 *   command: (port) => ['npm', 'start', '--', '--hostname', '127.0.0.1', '--port', port],
 * });
 */
export function useExample(name, { site, command, env }) {
  const example = {};
  let server;

  before(async () => {
    const folder = await buildExample(name);
    server = await (site ? serveFolder(join(folder, site)) : startServer(folder, command, env));
    Object.assign(example, { folder, url: server.url, requests: server.requests });
  });
  after(() => server?.stop());
  return example;
}
