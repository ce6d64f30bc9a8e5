import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/**
 * A plain static host, which changes nothing that it serves. `folder` appears at `base`, with
 * `headers` on every file. `answer(path)` may give `{ type, body, headers }` for what the folder lacks.
 */
export async function serveFolder(folder, { base = '/', headers = {}, answer } = {}) {
  async function find(path) {
    if (!path.startsWith(base)) return undefined;
    const file = join(folder, path.slice(base.length).replace(/(^|\/)$/, '$1index.html'));
    const body = await readFile(file).catch(() => undefined);
    return body && { type: extname(file), body };
  }
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://host');
    const found = (await find(pathname)) ?? answer?.(pathname);
    if (!found) return response.writeHead(404).end();
    const type = TYPES[found.type] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, ...headers, ...found.headers }).end(found.body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
