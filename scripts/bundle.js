// Rolldown keeps all that an entry needs at once in one file. esbuild splits it wherever a lazy
// chunk shares a module, which costs requests and compresses worse.
import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { rolldown } from 'rolldown';

/** Lit's browser build reads two DOM globals as it loads. With stand-ins, Node imports the bundle. */
const litWithoutDom = {
  name: 'lit-without-dom',
  load: {
    filter: { id: /[/\\](lit-html|reactive-element|is-server)\.js$/ },
    async handler(path) {
      if (path.endsWith('is-server.js')) return 'export const isServer = !globalThis.document;';
      const standIns =
        'const { HTMLElement = class {}, document = { createTreeWalker() {} } } = globalThis;';
      return standIns + (await readFile(path, 'utf8'));
    },
  },
};

/** Each module of Lit repeats a licence notice. A file gets one of each, at its top. */
function noticesOf({ modules }) {
  const used = Object.keys(modules).filter((id) => modules[id].renderedLength && existsSync(id));
  const sources = used.map((id) => readFileSync(id, 'utf8'));
  return [...new Set(sources.join('').match(/\/\*[*!](?:(?!\*\/)[^])*@license[^]*?\*\//g))].join(
    '\n',
  );
}

/**
 * Bundles and minifies `options.input` with its dependencies, and returns the files, the entry first.
 * They are written only when `output` has a `dir`.
 */
export async function bundle(options, output) {
  const build = await rolldown({
    transform: { target: 'es2022' },
    optimization: { inlineConst: { mode: 'all' } },
    preserveEntrySignatures: 'allow-extension',
    // What one tag fetches on demand, another may import outright.
    checks: { ineffectiveDynamicImport: false, pluginTimings: false },
    ...options,
    plugins: [...(options.plugins ?? []), litWithoutDom],
  });
  const files = await build[output?.dir ? 'write' : 'generate']({
    minify: true,
    comments: false,
    postBanner: noticesOf,
    ...output,
  });
  await build.close();
  return files.output;
}
