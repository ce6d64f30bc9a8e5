// Rolldown keeps all that an entry needs at once in one file. esbuild parts it wherever a lazy
// chunk shares a module, which costs requests and compresses worse.
import { readFile } from 'node:fs/promises';
import { transform } from 'esbuild';
import { rolldown } from 'rolldown';
import { inRepo } from './in-repo.js';

/** Minifies each css`…` that is a whole style sheet, which a bundler takes for plain text. */
const minifyStyles = {
  name: 'minify-styles',
  load: {
    filter: { id: /[/\\]src[/\\](elements|screens)[/\\].*\.ts$/ },
    async handler(path) {
      let source = await readFile(path, 'utf8');
      for (const [literal, sheet] of source.matchAll(/\bcss`((?:[^`$\\])*)`/g)) {
        const options = { loader: 'css', minifyWhitespace: true };
        const { code, warnings } = await transform(sheet, options);
        if (!warnings.length) source = source.replace(literal, () => `css\`${code.trim()}\``);
      }
      return source;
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
    preserveEntrySignatures: 'allow-extension',
    // What one tag fetches on demand, another may import outright.
    checks: { ineffectiveDynamicImport: false, pluginTimings: false },
    ...options,
    plugins: [...(options.plugins ?? []), minifyStyles, litWithoutDom],
  });
  const files = await build[output?.dir ? 'write' : 'generate']({
    minify: true,
    comments: { annotation: false },
    ...output,
  });
  await build.close();
  return files.output;
}
