// What a page shows while a script of its own keeps the host from starting.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { openSite, until } from '../../support/site.js';

const pageWith = (hostAttributes, attributesOfB = '') => `<!doctype html>
  <link rel="icon" href="data:,"><link rel="stylesheet" href="/themes/base.css">
  <script type="module" src="/src/elements/nav-host/define.ts"></script>
  <script defer src="/slow.js"></script>
  <nav-host ${hostAttributes} persist="none">
    <nav-destination route="/">Home</nav-destination>
    <nav-destination route="/b" ${attributesOfB}>Second</nav-destination>
  </nav-host>`;

const PAGES = {
  '/hash.html': pageWith(''),
  '/start.html': pageWith('start="/b"'),
  '/memory.html': pageWith('history="memory"'),
  '/plain/*': pageWith('base="/plain"'),
  '/marked/*': pageWith('base="/marked"', 'initial'),
  '/mistyped.html': `${pageWith('swipeback')}<script>
    performance.setResourceTimingBufferSize(2000);
    window.warnings = [];
    console.warn = (message) => warnings.push(message);
    const home = document.querySelector('nav-destination');
    home.load = () => new Promise((resolve) => (window.sendData = resolve));

    // Counts the times that the page has waited for anything, so that a test need not sleep.
    const startTimer = setTimeout;
    window.timerCount = 0;
    window.setTimeout = (callback, delay) => startTimer(() => (timerCount++, callback()), delay);
  </script>`,
  '/slow.js': '',
};

/** For each URL, the text while the script is on its way, and the text once the host has started. */
const CASES = [
  ['/hash.html', 'Home', 'Home'],
  ['/hash.html#/b', '', 'Second'],
  ['/start.html', '', 'Second'],
  ['/memory.html#/b', 'Home', 'Home'],
  ['/plain/b', '', 'Second'],
  ['/marked/b', 'Second', 'Second'],
];

describe('while another script is slow', () => {
  let site;
  let sendScript = () => {};
  let scriptMayCome;

  async function holdScript(context, next) {
    if (context.path !== '/slow.js') return next();
    await scriptMayCome;
    await next();
    context.set('cache-control', 'no-store');
  }

  before(async () => {
    site = await openSite({ pages: PAGES, middleware: [holdScript], waitsForLoad: false });
  });
  afterEach(() => sendScript());
  after(() => site.close());

  const textOfPage = () => site.page.evaluate(() => document.body.innerText.trim());

  for (const [index, [url, earlyText, finalText]] of CASES.entries()) {
    it(`${url} shows ${earlyText || 'nothing'}, and then ${finalText}`, async () => {
      const { page, origin } = site;
      scriptMayCome = new Promise((resolve) => (sendScript = resolve));
      // The query makes each case a new document, even if only its fragment differs.
      const target = Object.assign(new URL(url, origin), { search: `?case=${index}` });
      await page.evaluate((href) => void setTimeout(() => location.assign(href)), target.href);
      const isUpgraded = (search) =>
        location.search === search && document.querySelector('nav-host:defined') !== null;
      await until(page, isUpgraded, target.search);
      assert.equal(await textOfPage(), earlyText);

      sendScript();
      await until(page, () => Boolean(document.querySelector('nav-host').nav.current?.element));
      assert.equal(await textOfPage(), finalText);
    });
  }

  it('a mistake is reported by code that is fetched only after the first screen', async () => {
    const { page, origin } = site;
    const hasFetchedChecker = () =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('spell-checker'));
    scriptMayCome = undefined;
    await page.evaluate(
      (href) => void setTimeout(() => location.assign(href)),
      `${origin}/mistyped.html`,
    );
    await until(page, () => Boolean(window.sendData) && document.readyState === 'complete');
    const timerCount = await page.evaluate(() => window.timerCount);
    await until(page, (count) => window.timerCount >= count + 6, timerCount);
    assert.equal(await page.evaluate(hasFetchedChecker), false);

    await page.evaluate(() => window.sendData());
    await until(page, () => window.warnings.some((text) => text.includes('"swipe-back"')));
    assert.equal(await page.evaluate(hasFetchedChecker), true);
  });
});
