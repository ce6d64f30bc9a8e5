// WebKitWebDriver can leave a script unanswered around the back-forward cache. The harness makes
// up for that, and these pages have no Segue in them.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { driveApp } from '../support/app-driver.js';
import { engine } from '../support/browsers/engines.js';
import { openSite, until } from '../support/site.js';

const titled = (title) => `<!doctype html><title>${title}</title>
  <script>addEventListener('pageshow', ({ persisted }) => (window.wasCached = persisted))</script>`;

describe('the WebKit harness', { skip: engine !== 'webkit', timeout: 120_000 }, () => {
  let site, page, app;
  before(async () => {
    site = await openSite({
      pages: { '/a.html': titled('A'), '/b.html': titled('B'), '/slow.html': titled('Slow') },
      middleware: [({ path }, next) => sleep(path === '/slow.html' ? 1500 : 0).then(next)],
    });
    ({ page } = site);
    app = driveApp(page);
    await app.leave(`${site.origin}/a.html`);
    await app.leave(`${site.origin}/b.html`);
  });
  after(() => site.close());

  it('gets an answer from a page that is coming out of the cache', async () => {
    const read = () => page.evaluate(() => [document.title, window.wasCached]);
    for (let round = 0; round < 15; round++) {
      await app.leave(-1);
      assert.deepEqual(await read(), ['A', true]);
      await app.leave(1);
      assert.deepEqual(await read(), ['B', true]);
    }
  });

  it('rejects a script whose page goes into the cache before it ends', async () => {
    const neverEnds = () => new Promise(() => history.back());
    await assert.rejects(page.evaluate(neverEnds), /page was left/);
    await until(page, () => document.title === 'A');
  });

  it('gets an answer from a page that is slow to load', async () => {
    await app.leave(`${site.origin}/slow.html`);
    assert.equal(await page.evaluate(() => document.title), 'Slow');
  });
});
