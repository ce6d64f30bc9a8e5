import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

/** Minifies each css`…` that is a whole style sheet, which esbuild takes for plain text. */
const minifyStyles = {
  name: 'minify-styles',
  setup(build) {
    build.onLoad({ filter: /[/\\]src[/\\](elements|screens)[/\\].*\.ts$/ }, async (file) => {
      let contents = await readFile(file.path, 'utf8');
      for (const [literal, sheet] of contents.matchAll(/\bcss`((?:[^`$\\])*)`/g)) {
        const { code, warnings } = await transform(sheet, {
          loader: 'css',
          minifyWhitespace: true,
        });
        if (!warnings.length) contents = contents.replace(literal, () => `css\`${code.trim()}\``);
      }
      return { contents, loader: 'ts' };
    });
  },
};

/** Lit's browser build reads two DOM globals as it loads. With stand-ins, Node imports the bundle. */
const litWithoutDom = {
  name: 'lit-without-dom',
  setup(build) {
    const standIns =
      'const { HTMLElement = class {}, document = { createTreeWalker() {} } } = globalThis;';
    build.onLoad({ filter: /[/\\](lit-html|reactive-element)\.js$/ }, async (file) => ({
      contents: standIns + (await readFile(file.path, 'utf8')),
    }));
    build.onLoad({ filter: /[/\\]lit-html[/\\]is-server\.js$/ }, () => ({
      contents: 'export const isServer = !globalThis.document;',
    }));
  },
};

/** esbuild's options for `dist/bundle`: the root entry with its dependencies. */
export const bundleOptions = {
  entryPoints: { segue: path('src/index.ts') },
  outdir: path('dist/bundle'),
  bundle: true,
  splitting: true,
  minify: true,
  sourcemap: true,
  format: 'esm',
  target: 'es2022',
  plugins: [minifyStyles, litWithoutDom],
};
