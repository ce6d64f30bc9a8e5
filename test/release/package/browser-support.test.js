// `npm run check:browsers` passes on the source. These tests show that it can fail.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { inRepo } from '../../../scripts/in-repo.js';

const eslint = new ESLint({ cwd: inRepo(''), overrideConfigFile: 'eslint.browsers.config.js' });

/** The lines that the check refuses, if they were the file at `path`. */
async function refusedOf(path, lines) {
  const [{ messages }] = await eslint.lintText(lines.join('\n'), { filePath: inRepo(path) });
  return lines.filter((_, index) => messages.some(({ line }) => line === index + 1));
}

const NEW_CSS = [
  'a { color: light-dark(red, blue) }',
  'a { animation-timing-function: linear(0, 1) }',
  'a { field-sizing: content }',
  'a { & b { color: red } }',
  'a { user-select: none }',
];
const OLD_CSS = [
  'a:has(b) { color: color-mix(in srgb, red, blue) }',
  'a { -webkit-user-select: none; user-select: none }',
  '@supports (field-sizing: content) { a { field-sizing: content } }',
];

describe('the check of the oldest browsers', () => {
  it('refuses newer APIs, and newer CSS in a Lit template', async () => {
    const newApis = [
      'document.body.checkVisibility();',
      'document.body.attachInternals().states;',
      'document.body.showPopover();',
      'URL.canParse("/");',
      'AbortSignal.any([]);',
    ];
    const oldApis = ['document.body.inert = true;', '[1].toSorted();', 'new CSSStyleSheet();'];
    const lines = [...newApis, ...oldApis, 'css`', ...NEW_CSS, ...OLD_CSS, '`;'];
    assert.deepEqual(await refusedOf('src/support/rgb.ts', lines), [...newApis, ...NEW_CSS]);
  });

  it('refuses newer CSS in a theme', async () => {
    assert.deepEqual(await refusedOf('themes/base.css', [...NEW_CSS, ...OLD_CSS]), NEW_CSS);
  });

  it('checks the versions that the docs state', () => {
    const { browserslist } = JSON.parse(readFileSync(inRepo('package.json'), 'utf8'));
    const docs = readFileSync(inRepo('docs/limits.md'), 'utf8');
    for (const query of browserslist) {
      const [browser, version] = query.replace('ios_saf', 'ios').split(' >= ');
      assert.match(docs, new RegExp(`^\\|[^|]*${browser}[^|]*\\| ${version} `, 'im'));
    }
  });
});
