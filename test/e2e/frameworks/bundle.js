// Bundles the test apps from source, with each framework's development build and its warnings.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';

export const APPS = { React: 'react.jsx', Vue: 'vue.js', Svelte: 'svelte.js' };

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

const plugin = (generate) => ({
  name: 'segue-source-and-svelte',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^segue-elements/ }, ({ path }) => {
      const entry = exports[path.replace('segue-elements', '.')];
      const source = entry.svelte ?? entry.default.replace(/\.js$/, '.ts');
      return { path: resolve(source.replace('./dist/', 'src/')) };
    });
    onLoad({ filter: /\.svelte$/ }, ({ path }) => {
      const options = { filename: path, generate, dev: true, experimental: { async: true } };
      const { js, warnings } = compile(readFileSync(path, 'utf8'), options);
      return { contents: js.code, errors: warnings.map(({ message }) => ({ text: message })) };
    });
  },
});

async function bundle(entry, generate, options) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    jsx: 'automatic',
    conditions: ['development'],
    plugins: [plugin(generate)],
    ...options,
  });
  return outputFiles[0].text;
}

/** The script of an app, for a browser. */
export const appScript = (name) =>
  bundle(`test/e2e/frameworks/apps/${APPS[name]}`, 'client', {
    format: 'esm',
    // The build that compiles templates.
    alias: { vue: 'vue/dist/vue.esm-bundler.js', 'vue/server-renderer': '@vue/server-renderer' },
    external: ['node:*'],
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
  });

/** The script that defines every tag. */
export const tagsScript = () => bundle('src/index.ts', 'client', { format: 'esm', conditions: [] });

/** Runs a module here in Node, and gives its exports. */
export async function runInNode(entry) {
  const options = { format: 'cjs', platform: 'node', external: ['vue', 'react', 'react-dom'] };
  const script = await bundle(entry, 'server', options);
  const module = {};
  new Function('module', 'require', script)(module, createRequire(import.meta.url));
  return module.exports;
}

/** The markup of an app, as its server renders it. */
export const serverHtml = async (name) =>
  (await runInNode(`test/e2e/frameworks/apps/${APPS[name]}`)).toHtml();
