// Follows each example's README with the packed package. EXAMPLE=vue picks one, and EXAMPLE_DEV=1
// also tries each on its development server.
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../support/browsers/engines.js';
import { serveFolder } from '../../support/serve-folder.js';
import { drive } from './drive.js';
import { APPS, chosen } from './list.js';
import { startDevServer } from './servers.js';
import { buildExample } from './workspace.js';

describe('in a browser', () => {
  let browser;
  before(async () => (browser = await puppeteer.launch(launchOptions('chromium'))));
  after(() => browser?.close());

  /** Drives an example on the server that `serve` starts for its folder. */
  async function driveOn(serve, name, t) {
    const { url, stop } = await serve(await buildExample(name));
    t.after(stop);
    const page = await browser.newPage();
    t.after(() => page.close());
    const { isMotionOnly } = APPS[name];
    await drive(page, url, { isMotionOnly, isDev: serve === startDevServer });
  }

  for (const name of chosen.filter((name) => name in APPS)) {
    const serveBuild = (folder) => serveFolder(join(folder, APPS[name].site));
    it(`the ${name} example works, with a quiet console`, (t) => driveOn(serveBuild, name, t));

    if (process.env.EXAMPLE_DEV) {
      it(`the ${name} example works after npm start`, (t) => driveOn(startDevServer, name, t));
    }
  }
});
