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
 * `headers` on every file. `answer(path)` may give `{ type, body, headers }` for what the folder
 * lacks. As such hosts do, it redirects to a folder's trailing slash, and uses `404.html` if there
 * is one. `requests` lists the paths that it was asked for.
 */
export async function serveFolder(folder, { base = '/', headers = {}, answer } = {}) {
  async function find(path) {
    if (!path.startsWith(base)) return undefined;
    const file = join(folder, path.slice(base.length).replace(/(^|\/)$/, '$1index.html'));
    const body = await readFile(file).catch(() => undefined);
    return body && { type: extname(file), body };
  }
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, 'http://host');
    requests.push(pathname);
    const found = (await find(pathname)) ?? answer?.(pathname);
    if (!found && (await find(`${pathname}/`))) {
      return response.writeHead(301, { location: `${pathname}/${search}` }).end();
    }
    const file = found ?? (await find(`${base}404.html`));
    if (!file) return response.writeHead(404).end();
    const type = TYPES[file.type] ?? 'application/octet-stream';
    response
      .writeHead(found ? 200 : 404, { 'content-type': type, ...headers, ...file.headers })
      .end(file.body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    requests,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
