import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { buildSync } from 'esbuild';

/** Installs the two entry points that need no DOM, straight from the source. */
function install(folder) {
  const outdir = join(folder, 'node_modules/segue-elements');
  const entryPoints = { navigation: 'src/navigation/index.ts', testing: 'src/testing/index.ts' };
  buildSync({ entryPoints, outdir, bundle: true, splitting: true, format: 'esm' });
  const manifest = { type: 'module', exports: { './*': './*.js' } };
  for (const at of [folder, outdir])
    writeFileSync(join(at, 'package.json'), JSON.stringify(manifest));
}

describe('createScenario', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'segue-docs-'))));
  after(() => rmSync(folder, { recursive: true }));

  it('the code of docs/guides/testing.md passes in plain Node', () => {
    install(folder);
    const page = readFileSync('docs/guides/testing.md', 'utf8');
    const files = [...page.matchAll(/^```js\n\/\/ (\S+)\n(.*?)^```/gms)];
    assert.equal(files.length, page.match(/^```js$/gm).length, 'Each block names its file.');
    for (const [, name, code] of files) writeFileSync(join(folder, name), code);

    const { status, stdout } = spawnSync(process.execPath, ['--test', '--test-reporter=tap'], {
      cwd: folder,
      encoding: 'utf8',
      // Without this, the child takes itself for part of this run and prints nothing.
      env: { ...process.env, NODE_TEST_CONTEXT: undefined },
    });
    assert.equal(status, 0, stdout);
    assert.match(stdout, new RegExp(`^# pass ${page.match(/^test\(/gm).length}$`, 'm'));
  });
});
