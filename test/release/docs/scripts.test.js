// The docs' scripts, against the built package.
import assert from 'node:assert/strict';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { compile } from 'svelte/compiler';
import { parse } from 'vue/compiler-sfc';
import { buildIfStale } from '../../../scripts/build-if-stale.js';
import { run } from '../package/projects.js';
import { makeProject, save, typeCheck } from './check-types.js';
import { readPages } from './read-pages.js';

buildIfStale();
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'segue-docs-')));
after(() => rmSync(folder, { recursive: true }));
makeProject(folder);

const blocksIn = (languages) =>
  readPages()
    .flatMap(({ blocks }) => blocks)
    .filter(({ language }) => languages.test(language))
    .map((block) => ({ ...block, title: `${block.path}:${block.line}` }));

const scripts = blocksIn(/^[jt]sx?$/).map((block) => ({ ...block, file: save(folder, block) }));
const wrong = save(folder, {
  path: 'wrong',
  line: 1,
  language: 'js',
  code: "nav.push('/');\ndocument.querySelector('nav-host#main').stack;",
});
const faultsOf = typeCheck(folder, [wrong, ...scripts.map(({ file }) => file)]);

describe('type-checks', () => {
  for (const { title, file } of scripts) it(title, () => assert.deepEqual(faultsOf(file), []));

  it('the names that fragments take for granted, and so catches a wrong use of one', () => {
    assert.deepEqual(faultsOf(join(folder, 'ambient.d.ts')), []);
    assert.equal(faultsOf(wrong).length, 2);
  });
});

describe('passes, as the test that it is', () => {
  for (const { title, file } of scripts.filter(({ file }) => file.endsWith('.test.js'))) {
    it(title, () => run(folder, process.execPath, '--test', file));
  }
});

describe('compiles', () => {
  for (const { title, code } of blocksIn(/^vue$/)) {
    it(title, () => assert.deepEqual(parse(code).errors, []));
  }
  for (const { title, code } of blocksIn(/^svelte$/)) {
    it(title, () => void compile(code, { experimental: { async: true } }));
  }
  for (const { title, code } of blocksIn(/^json$/)) it(title, () => void JSON.parse(code));
});
