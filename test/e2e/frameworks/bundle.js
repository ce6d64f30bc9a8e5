// Bundles the test apps, with each framework's development build and its warnings. They use Segue's
// source and the repository's frameworks. Given a `project`, a folder with a copy of `apps`, they
// use the packages that are installed there instead.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { transformAsync } from '@babel/core';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';

export const APPS = { React: 'react.jsx', Vue: 'vue.js', Svelte: 'svelte.js' };

/** The app that goes through the React Compiler. */
export const COMPILED_APP = 'CompiledReact';
const FILES = { ...APPS, [COMPILED_APP]: 'react-compiled.jsx' };

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

const sourcePlugin = {
  name: 'segue-source',
  setup({ onResolve }) {
    onResolve({ filter: /^segue-elements/ }, ({ path }) => {
      const entry = exports[path.replace('segue-elements', '.')];
      const source = entry.svelte ?? entry.default.replace(/\.js$/, '.ts');
      return { path: resolve(source.replace('./dist/', 'src/')) };
    });
  },
};

const sveltePlugin = (generate) => ({
  name: 'svelte',
  setup({ onLoad }) {
    onLoad({ filter: /\.svelte$/ }, ({ path }) => {
      const options = { filename: path, generate, dev: true, experimental: { async: true } };
      const { js, warnings } = compile(readFileSync(path, 'utf8'), options);
      return { contents: js.code, errors: warnings.map(({ message }) => ({ text: message })) };
    });
  },
});

const reactCompilerPlugin = {
  name: 'react-compiler',
  setup({ onLoad }) {
    onLoad({ filter: /-compiled\.jsx$/ }, async ({ path }) => {
      const { code } = await transformAsync(readFileSync(path, 'utf8'), {
        filename: path,
        parserOpts: { plugins: ['jsx'] },
        // By default the compiler quietly skips a component that it cannot compile.
        plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
      });
      return { contents: code, loader: 'jsx' };
    });
  },
};

async function bundle(entry, { generate, project, ...options }) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    jsx: 'automatic',
    conditions: ['development'],
    absWorkingDir: project,
    plugins: project ? [] : [sourcePlugin, sveltePlugin(generate), reactCompilerPlugin],
    ...options,
  });
  return outputFiles[0].text;
}

const appFile = (name, project) => resolve(project ?? 'test/e2e/frameworks', 'apps', FILES[name]);

/** The script of a module, for a browser. */
export const browserScript = (entry, project) =>
  bundle(entry, {
    generate: 'client',
    project,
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

/** The script of one of the `APPS`. */
export const appScript = (name, project) => browserScript(appFile(name, project), project);

/** The script that defines every tag. */
export const tagsScript = (project) =>
  bundle('segue-elements', { project, format: 'esm', conditions: [] });

/** Runs a module here in Node, and gives its exports. */
export async function runInNode(entry, project) {
  const options = { format: 'cjs', platform: 'node', external: ['vue', 'react', 'react-dom'] };
  const script = await bundle(entry, { generate: 'server', project, ...options });
  const module = {};
  new Function('module', 'require', script)(module, createRequire(resolve(entry)));
  return module.exports;
}

/** The function with which a server renders an app's markup from its props. */
export const serverRenderer = async (name, project) =>
  (await runInNode(appFile(name, project), project)).toHtml;
