// Screens that go out of sight while they are in the browser's top layer. These need a page of their
// own, because they resize the window, and because a failure can take the tab with it.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { driveApp } from '../support/app-driver.js';
import { engine } from '../support/browsers/engines.js';
import { openSite, until } from '../support/site.js';

const isChromium = engine === 'chromium';

// Viewport units make the browser look at every element's style when the window is resized.
const APP = `<!doctype html><title>Top layer</title><style>body { min-height: 100dvh }</style>
  <nav-host transition="none" persist="none">
    <nav-destination route="/">
      <button id="screen" onclick="this.parentElement.requestFullscreen()">Whole screen</button>
      <button id="content" onclick="this.requestFullscreen()">Content</button>
    </nav-destination>
    <nav-destination route="/dialog" presentation="dialog" label="Dialog">Dialog</nav-destination>
    <nav-destination route="/sheet" presentation="sheet" label="Sheet">Sheet</nav-destination>
    <nav-destination route="/next"><button id="back" data-route="back">Back</button></nav-destination>
  </nav-host>
  <script type="module">import 'segue-elements/nav-host.js';</script>`;

let site, page, app;
before(async () => {
  site = await openSite({ pages: { '/app': APP } });
  ({ page } = site);
  app = driveApp(page);
});
after(() => site.close());

async function open() {
  if (isChromium) await page.setViewport({ width: 800, height: 600 });
  await app.open(`${site.origin}/app`);
}

async function navigate(url) {
  await page.evaluate(
    async (to) => void (await document.querySelector('nav-host').nav.navigate(to)),
    url,
  );
  await app.settled();
}

const nextFrame = () =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

describe(
  'an overlay that has made way for a screen',
  { skip: !isChromium && 'Only Chromium has the fault.' },
  () => {
    for (const url of ['/dialog', '/sheet']) {
      it(`does not crash the tab when the window is resized: ${url}`, async () => {
        await open();
        await navigate(url);
        await nextFrame();
        await navigate('/next');
        // This makes the browser rebuild the boxes of the hidden dialog, which sets up the crash.
        await page.evaluate(() => (document.body.style.display = 'grid'));
        await nextFrame();
        await page.setViewport({ width: 500, height: 400 });
        await nextFrame();
        assert.deepEqual((await app.click('#back')).urls, ['/']);
      });
    }
  },
);

describe('full screen', () => {
  for (const id of ['screen', 'content']) {
    it(`lasts under a sheet, and ends when a screen covers the ${id} that asked for it`, async () => {
      await open();
      await app.press(`#${id}`);
      await until(page, () => !!document.fullscreenElement);
      await navigate('/sheet');
      await nextFrame();
      assert.equal(await page.evaluate(() => !!document.fullscreenElement), true);

      await navigate('/next');
      await until(page, () => !document.fullscreenElement);
      if (isChromium) await page.setViewport({ width: 500, height: 400 });
      await nextFrame();
      assert.deepEqual((await app.click('#back')).urls, ['/']);
    });
  }
});
