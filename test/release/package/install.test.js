import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { inRepo } from '../../../scripts/in-repo.js';
import { tagNames, tagsOf } from '../../../scripts/manifest/read-manifest.js';
import { tarballPath } from '../../support/tarball.js';
import { installFromGit, installFromTarball, run } from './projects.js';

const { exports, dependencies, peerDependencies } = JSON.parse(
  readFileSync(inRepo('package.json'), 'utf8'),
);
const entries = Object.keys(exports)
  .filter((path) => exports[path].types)
  .map((path) => `segue-elements${path.slice(1)}`);
const withoutPeers = entries.filter((entry) => !(entry.split('/')[1] in peerDependencies));

const tool = (name) => inRepo(`node_modules/.bin/${name}`);
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => /\.\w+$|LICENSE/.test(path) && !path.startsWith('node_modules'))
    .sort();

let tarball, installed, project;
before(async () => {
  tarball = tarballPath();
  installed = await installFromTarball();
  project = join(installed, '../..');
});

describe('the tarball', () => {
  const read = (path) => readFileSync(join(installed, path), 'utf8');

  it('passes publint', () => run(project, tool('publint'), 'run', tarball, '--strict'));

  it('has types that every ES module resolver finds', () => {
    const paths = entries.map((entry) => entry.replace('segue-elements', '.'));
    run(project, tool('attw'), tarball, '--profile', 'esm-only', '--entrypoints', ...paths);
  });

  it('holds only what users need', () => {
    const wanted =
      /^(dist\/.*\.(js|js\.map|d\.ts|svelte|json)|themes\/[\w-]+\.css|custom-elements\.json|package\.json|README\.md|LICENSE)$/;
    assert.deepEqual(
      filesIn(installed).filter((path) => !wanted.test(path)),
      [],
    );
  });

  it('imports exactly the packages that it depends on', async () => {
    const { metafile } = await build({
      entryPoints: filesIn(installed).filter((path) => /^dist\/(?!bundle).*\.js$/.test(path)),
      absWorkingDir: installed,
      outdir: 'unused',
      format: 'esm',
      bundle: true,
      external: ['*'],
      write: false,
      metafile: true,
      logLevel: 'error',
    });
    const imported = Object.values(metafile.outputs)
      .flatMap(({ imports }) => imports.map(({ path }) => path))
      .filter((path) => !/^(\.|node:)/.test(path))
      .map((path) => /^(@[^/]+\/)?[^/]+/.exec(path)[0]);
    assert.deepEqual(
      [...new Set(imported)].sort(),
      Object.keys({ ...dependencies, ...peerDependencies }).sort(),
    );
  });

  it('describes every tag to editors', () => {
    const tags = tagsOf(JSON.parse(read('custom-elements.json')));
    const { contributions } = JSON.parse(read(JSON.parse(read('package.json'))['web-types']));
    const lists = [
      JSON.parse(read('dist/editor/html-data.json')).tags,
      contributions.html.elements,
    ];
    for (const list of lists)
      assert.deepEqual(
        list.map(({ name }) => name),
        tagNames(),
      );
    assert.deepEqual(
      tags.map(({ tagName }) => tagName),
      tagNames(),
    );
    assert.match(read('dist/editor/css-data.json'), /"--segue-accent"/);
  });
});

describe('installed from the tarball', () => {
  it('imports in plain Node, with no framework there', () => {
    const all = [...withoutPeers, 'segue-elements/dist/bundle/segue.js'];
    const script = all.map((entry) => `import '${entry}';`).join('');
    run(project, process.execPath, '--input-type=module', '-e', script);
  });

  it('has types that hold together without their internal members', () => {
    const script = withoutPeers.map((entry, n) => `export * as entry${n} from '${entry}';`);
    writeFileSync(join(project, 'all.ts'), script.join('\n'));
    const options = '--noEmit --strict --skipLibCheck false --module nodenext --target es2022';
    run(project, tool('tsc'), ...options.split(' '), 'all.ts');
  });

  const bundled = async (contents) => {
    const stdin = { contents, resolveDir: project };
    const options = { bundle: true, write: false, minify: true, format: 'esm', outdir: 'unused' };
    const { outputFiles } = await build({ stdin, ...options });
    return outputFiles.map(({ text }) => text).join('');
  };

  it('keeps a tag or a theme that a bundler sees imported only for its effect', async () => {
    for (const tag of tagNames()) {
      const registers = new RegExp(`\\w\\("${tag}",[\\w$]+\\)`);
      assert.match(await bundled(`import 'segue-elements/${tag}.js'`), registers);
      assert.match(await bundled(`import 'segue-elements'`), registers);
    }
    assert.match(await bundled(`import 'segue-elements/themes/base.css'`), /--segue-accent/);
  });

  it('leaves nothing in a bundle of the entries whose functions go unused', async () => {
    for (const name of ['navigation', 'motion', 'color', 'testing']) {
      assert.equal(await bundled(`import * as unused from 'segue-elements/${name}'`), '');
    }
  });
});

describe('installed from a git URL', () => {
  it("has the tarball's files", async () => {
    const folder = await installFromGit();
    const unhashed = (root) => filesIn(root).map((path) => path.replace(/-[A-Z\d]{8}\./, '.'));
    assert.deepEqual(unhashed(folder).sort(), unhashed(installed).sort());
  });
});
