import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { buildIfStale } from '../../../scripts/build-if-stale.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceOf = (built) => built.replace(/^\.\/dist\/(.*)\.d\.ts$/, 'src/$1.ts');

describe('in plain Node', () => {
  it('every entry point imports, and the root has the functions of the others', async () => {
    // Inside node_modules, the compiled files find the package's dependencies.
    mkdirSync('node_modules/.cache', { recursive: true });
    const outdir = mkdtempSync('node_modules/.cache/segue-');
    try {
      const entries = Object.entries(exports)
        .map(([name, target]) => [name, (target.node ?? target).types])
        .filter(([, built]) => built);
      await build({
        entryPoints: entries.map(([name, built]) => ({
          in: sourceOf(built),
          out: `entry${name.slice(2)}`,
        })),
        outdir,
        outExtension: { '.js': '.mjs' },
        bundle: true,
        splitting: true,
        format: 'esm',
        packages: 'external',
      });
      const namesIn = (name) => {
        const script = `console.log(Object.keys(await import('./${outdir}/entry${name.slice(2)}.mjs')).join(' '))`;
        return execFileSync(process.execPath, ['--input-type=module', '-e', script], {
          encoding: 'utf8',
        })
          .trim()
          .split(' ');
      };
      const root = namesIn('.');
      for (const [name] of entries) {
        const names = namesIn(name);
        // These have functions of their own.
        if (/react|vue|svelte|autoload/.test(name)) continue;
        assert.deepEqual(
          names.filter((exported) => !root.includes(exported)),
          [],
          name,
        );
      }
    } finally {
      rmSync(outdir, { recursive: true });
    }
  });
});

describe('in an app that esbuild bundles into one file', () => {
  // Modules that a lazy chunk shares are wrapped, and esbuild can forget to run a wrapper.
  for (const entry of ['index', 'motion/index', 'color/index', 'navigation/index']) {
    it(`each export of src/${entry}.ts is there when it is imported alone`, async () => {
      const run = async (contents) => {
        const { outputFiles } = await build({
          stdin: { contents, resolveDir: '.' },
          // Lit's build for Node needs no DOM.
          platform: 'node',
          bundle: true,
          format: 'esm',
          write: false,
        });
        return import(
          `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
        );
      };
      const names = Object.keys(await run(`export * from './src/${entry}.ts'`));
      const missing = [];
      for (const name of entry === 'index' ? ['fade', 'arg', 'extractPalette', 'NavHost'] : names) {
        const { value } = await run(
          `import { ${name} } from './src/${entry}.ts'; export const value = ${name};`,
        );
        if (value === undefined) missing.push(name);
      }
      assert.deepEqual(missing, []);
    });
  }
});

describe('the bundle', () => {
  before(() => void buildIfStale());

  it('imports in plain Node', async () => {
    const { createNavigator } = await import('../../../dist/bundle/segue.js');
    assert.equal(createNavigator({ destinations: [{ route: '/' }] }).current.url, '/');
  });
});
