// Follows each example's README with the packed package. EXAMPLE=vue picks one.
import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../support/browsers/engines.js';
import { drive } from './drive.js';
import { createWorkspace, npm, serveFolder } from './workspace.js';

/** `site` is the folder to serve. Each line of `mistakes` that says "wrong" must fail to compile. */
const EXAMPLES = {
  html: { site: '.' },
  lit: { site: 'public' },
  react: { site: 'dist', mistakes: 'Mistakes.tsx' },
  vue: { site: 'dist', mistakes: 'Mistakes.vue' },
  svelte: { site: 'dist', mistakes: 'Mistakes.svelte' },
  angular: { site: 'dist' },
  'react-router': { site: 'dist', isMotionOnly: true },
};

const names = Object.keys(EXAMPLES);
const picked = process.env.EXAMPLE?.trim().toLowerCase();
if (picked && !names.includes(picked)) {
  throw new Error(`EXAMPLE is "${picked}". Use one of: ${names.join(', ')}.`);
}

let workspace;
before(async () => (workspace = await createWorkspace()));
after(() => workspace?.remove());

it('covers every folder of examples', () => {
  const folders = readdirSync('examples', { withFileTypes: true }).filter((at) => at.isDirectory());
  // That one installs nothing, and has a page test of its own.
  const found = folders.map(({ name }) => name).filter((name) => name !== 'two-pages');
  assert.deepEqual(found.toSorted(), names.toSorted());
});

const chosen = picked ? [picked] : names;
/** The folder of each example that has been built. */
const built = new Map();

for (const name of chosen) {
  const { mistakes } = EXAMPLES[name];

  describe(`the ${name} example`, () => {
    let folder;
    before(async () => (folder = await workspace.install(name)));

    it('type-checks', () => npm(folder, 'run', 'check'));

    if (mistakes) {
      it('has a wrong attribute, event field or argument refused by the type check', async (t) => {
        const copy = join(folder, 'src', mistakes);
        copyFileSync(join('test/release/examples/mistakes', mistakes), copy);
        t.after(() => rmSync(copy));
        const lines = readFileSync(copy, 'utf8').split('\n');
        const report = await npm(folder, 'run', 'check').then(String, ({ message }) => message);
        const refused = [...report.matchAll(/Mistakes\.\w+"?[(: ](\d+)/g)].map(([, line]) => +line);
        const wrong = lines.flatMap((line, index) => (line.includes('wrong') ? index + 1 : []));
        assert.deepEqual(new Set(refused), new Set(wrong), report);
      });
    }

    it('builds', async () => {
      await npm(folder, 'run', 'build', '--if-present');
      built.set(name, folder);
    });
  });
}

describe('in a browser', () => {
  let browser;
  before(async () => (browser = await puppeteer.launch(launchOptions('chromium'))));
  after(() => browser?.close());

  for (const name of chosen) {
    it(`the ${name} example works, with a quiet console`, async (t) => {
      const { site, isMotionOnly } = EXAMPLES[name];
      assert.ok(built.has(name), 'It was not built.');
      const { url, stop } = await serveFolder(join(built.get(name), site));
      t.after(stop);
      const page = await browser.newPage();
      t.after(() => page.close());
      await drive(page, url, { isMotionOnly });
    });
  }
});
