// Turns a page of the manual into the app that a reader gets by saving its files in a Vite project.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build, preview } from 'vite';
import { buildIfStale } from '../../../scripts/build-if-stale.js';
import { inRepo } from '../../../scripts/in-repo.js';
import { makeProject } from '../docs/check-types.js';
import { readPage } from '../docs/read-pages.js';

/** A block names its file in a comment on its first line. A whole document is `index.html`. */
function fileNameOf(code) {
  if (/^<!doctype html>/i.test(code)) return 'index.html';
  return /^(?:\/\/|\/\*|#) ([\w./-]*\.\w+)(?: \*\/)?\n/.exec(code)?.[1];
}

/** The files that a page gives, as a map from name to content. */
export function filesOf(path) {
  const files = new Map();
  for (const { code, line } of readPage(path).blocks) {
    const name = fileNameOf(code);
    if (files.has(name)) throw new Error(`${path}:${line} gives ${name} for the second time.`);
    if (name) files.set(name, `${code}\n`);
  }
  return files;
}

/**
 * Builds the files of the page at `path` against the built package, and serves them as
 * `vite preview` does. The demo's photos are in `public/photos`. `files` adds further files by name,
 * and `middleware(request, response, next)` sees each request first. `url` ends in a slash.
 *
 * @example
 * const { url, stop } = await servePageApp('docs/getting-started.md');
 */
export async function servePageApp(path, { files = {}, middleware } = {}) {
  buildIfStale();
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'segue-page-')));
  const remove = () => rmSync(root, { recursive: true, force: true });
  try {
    makeProject(root);
    cpSync(inRepo('demo/photos'), join(root, 'public/photos'), { recursive: true });
    for (const [name, content] of [...filesOf(path), ...Object.entries(files)]) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    }
    await build({ root, logLevel: 'error', build: { reportCompressedSize: false } });

    const first = {
      name: 'test-middleware',
      enforce: 'pre',
      configurePreviewServer: ({ middlewares }) => void middlewares.use(middleware),
    };
    const server = await preview({
      root,
      logLevel: 'error',
      plugins: middleware ? [first] : [],
      preview: { host: '127.0.0.1', port: 0 },
    });
    return { url: server.resolvedUrls.local[0], stop: () => server.close().finally(remove) };
  } catch (error) {
    remove();
    throw error;
  }
}
