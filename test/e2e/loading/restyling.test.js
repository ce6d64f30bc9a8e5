// A careless `:has()` in `base.css` would make every change to a page restyle much of it.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { engine } from '../../support/browsers/engines.js';
import { openSite } from '../../support/site.js';
import { serverLayout } from './server-layout.js';

const ROW_COUNT = 100;
const ROW = `<div><h2><a href="#">Lisbon</a></h2><p><span>Hills</span><img alt=""><svg></svg></p>
  <ul><li><button>Save</button></li></ul></div>`;

describe('base.css', { skip: engine !== 'chromium' }, () => {
  let site;
  before(async () => {
    const html = serverLayout().replace('</nav-page>', `${ROW.repeat(ROW_COUNT)}$&`);
    site = await openSite({ pages: { '/site/lisbon': html } });
  });
  after(() => site.close());

  for (const width of [400, 1000]) {
    it(`leaves the rows of a page alone when content is added, at ${width}px`, async () => {
      const { page } = site;
      await page.setViewport({ width, height: 600 });
      await page.goto(`${site.origin}/site/lisbon`);
      await page.evaluate(() => document.body.offsetHeight);

      await page.tracing.start({ categories: ['-*', 'devtools.timeline'] });
      await page.evaluate((row) => {
        document.querySelector('nav-page').insertAdjacentHTML('beforeend', row);
        return document.body.offsetHeight;
      }, ROW);
      const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
      const count = traceEvents
        .filter(({ name }) => name === 'UpdateLayoutTree')
        .reduce((sum, { args }) => sum + args.elementCount, 0);
      assert.ok(count > 0 && count < ROW_COUNT, `${count} elements were restyled`);
    });
  }
});
