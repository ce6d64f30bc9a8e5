// Rolldown keeps all that an entry needs at once in one file. esbuild parts it wherever a lazy
// chunk shares a module, which costs requests and compresses worse.
import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { transform } from 'esbuild';
import { rolldown } from 'rolldown';
import { inRepo } from './in-repo.js';

/** Minifies html`…`, and each css`…` that is a whole style sheet: a bundler takes them for text. */
const minifyTemplates = {
  name: 'minify-templates',
  load: {
    filter: { id: /[/\\]src[/\\](elements|screens)[/\\].*\.ts$/ },
    async handler(path) {
      let source = await readFile(path, 'utf8');
      for (const [literal, sheet] of source.matchAll(/\bcss`((?:[^`$\\])*)`/g)) {
        const options = { loader: 'css', minifyWhitespace: true, minifySyntax: true };
        const { code, warnings } = await transform(sheet, options);
        // esbuild keeps the spaces before and in a variable's value. Those in a string must stay.
        const tight = code.trim().replace(/("[^"]*"|'[^']*')|(--[\w-]+:|,) /g, '$1$2');
        if (!warnings.length) source = source.replace(literal, () => `css\`${tight}\``);
      }
      // No markup here is preformatted, so the indentation of a tag or an attribute means nothing.
      return source
        .replace(/\n +(?=[.?@]?[\w-]+=["$])/g, ' ')
        .replace(/\n +(?=\/?>)/g, '')
        .replace(/^ +(?=<|\$\{)/gm, '');
    },
  },
};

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
 * Bundles and minifies `input`, with its dependencies, and gives the files, the entry first. They are
 * written only when `output` has a `dir`. The default is the root entry, as `segue.js`.
 */
export async function bundle(
  { input = { segue: inRepo('src/index.ts') }, ...options } = {},
  output,
) {
  const build = await rolldown({
    input,
    tsconfig: inRepo('tsconfig.json'),
    transform: { target: 'es2022' },
    optimization: { inlineConst: { mode: 'all' } },
    preserveEntrySignatures: 'allow-extension',
    // What one tag fetches on demand, another may import outright.
    checks: { ineffectiveDynamicImport: false, pluginTimings: false },
    ...options,
    plugins: [...(options.plugins ?? []), minifyTemplates, litWithoutDom],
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
