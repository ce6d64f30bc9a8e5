// Follows each example's README with the packed package. EXAMPLE=vue picks one, and EXAMPLE_DEV=1
// also tries each on its development server.
import assert from 'node:assert/strict';
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../support/browsers/engines.js';
import { serveFolder } from '../../support/serve-folder.js';
import { drive } from './drive.js';
import { startDevServer } from './servers.js';
import { createWorkspace, npm } from './workspace.js';

/**
 * `site` is the folder to serve. Each line of `mistakes` that says "wrong" must fail to compile.
 */
const EXAMPLES = {
  html: { site: '..' },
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
before(() => (workspace = createWorkspace()));
after(() => workspace?.remove());

it('covers every folder of examples', () => {
  const folders = readdirSync('examples', { withFileTypes: true }).filter((at) => at.isDirectory());
  // `common` is not an app. `two-pages` installs nothing, and has an end-to-end test of its own.
  const untested = ['common', 'two-pages'];
  const hasOwnTest = (name) => existsSync(`test/release/examples/${name}.test.js`);
  const found = folders
    .map(({ name }) => name)
    .filter((name) => !untested.includes(name) && !hasOwnTest(name));
  assert.deepEqual(found.toSorted(), names.toSorted());
});

const chosen = picked ? [picked] : names;
/** The folder of each example that has been built. */
const built = new Map();

function describeBuild(name) {
  const { mistakes } = EXAMPLES[name];

  describe(`the ${name} example`, { concurrency: 1 }, () => {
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

// The examples are independent, and installing one mostly waits for the disk.
describe('installed', { concurrency: 2 }, () => chosen.forEach(describeBuild));

describe('in a browser', () => {
  let browser;
  before(async () => (browser = await puppeteer.launch(launchOptions('chromium'))));
  after(() => browser?.close());

  /** Drives an example on the server that `serve` starts for its folder. */
  async function driveOn(serve, name, t) {
    assert.ok(built.has(name), 'It was not built.');
    const { url, stop } = await serve(built.get(name));
    t.after(stop);
    const page = await browser.newPage();
    t.after(() => page.close());
    const { isMotionOnly } = EXAMPLES[name];
    await drive(page, url, { isMotionOnly, isDev: serve === startDevServer });
  }

  for (const name of chosen) {
    const serveBuild = (folder) => serveFolder(join(folder, EXAMPLES[name].site));
    it(`the ${name} example works, with a quiet console`, (t) => driveOn(serveBuild, name, t));

    if (process.env.EXAMPLE_DEV) {
      it(`the ${name} example works after npm start`, (t) => driveOn(startDevServer, name, t));
    }
  }
});
