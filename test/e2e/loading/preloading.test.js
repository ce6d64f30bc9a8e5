// Preloading on the built bundle: what it downloads, a finger, and a network that fails.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { until } from '../../support/site.js';
import { NEEDS_TOUCH, usePhone } from '../../support/touch.js';
import { openBuiltSite } from './network.js';

const appWith = (attributes) => `<!doctype html><title>App</title>
  <meta name="viewport" content="width=device-width" />
  <link rel="icon" href="data:," />
  <script type="module" src="/dist/bundle/autoload.js"></script>
  <style>body { margin: 0 } a { display: block; height: 50px }</style>
  <nav-host ${attributes} transition="none">
    <nav-destination route="/"><a href="#/p/1">One</a><a id="lazy" href="#/lazy">Lazy</a></nav-destination>
    <nav-destination id="place" route="/p/:id"><template>[[data]]</template></nav-destination>
    <nav-destination route="/lazy" src="/dist/bundle/lazy-page.js">Lazy</nav-destination>
  </nav-host>
  <script>
    window.loads = [];
    document.querySelector('#place').load = async ({ url }) => 'Run ' + loads.push(url);
  </script>`;

/** A point on the first link. */
const LINK = [20, 25];

let site, page, app, network;
before(async () => {
  site = await openBuiltSite({
    '/intent.html': appWith('preload="intent"'),
    '/plain.html': appWith(''),
    '/dist/bundle/lazy-page.js': 'window.moduleRuns = (window.moduleRuns ?? 0) + 1;',
  });
  ({ page, app, network } = site);
});
after(() => site.close());

const preloadingChunks = () => network.requests.filter((path) => /preloader|intent/.test(path));
const shownText = () => page.evaluate(() => document.querySelector('nav-host').innerText.trim());
const preload = (url) =>
  page.evaluate((to) => document.querySelector('nav-host').nav.preload(to), url);

const untilCodeIsHere = () =>
  until(page, () => {
    const names = performance.getEntriesByType('resource').map(({ name }) => name);
    return names.filter((name) => /preloader|intent-watcher/.test(name)).length >= 2;
  });

describe('the code that preloads', () => {
  it('is not fetched for a page that does not ask for it', async () => {
    await site.open('/plain.html');
    await app.click('a');
    assert.equal(await shownText(), 'Run 1');
    assert.deepEqual(preloadingChunks(), []);
  });

  it('serves a hover that came while it was on its way', async () => {
    await site.open('/plain.html');
    await until(
      page,
      () => !!document.querySelector('nav-host').shadowRoot.querySelector('[aria-live]'),
    );
    await page.evaluate(() => (document.querySelector('a').dataset.routePreload = ''));
    await page.mouse.move(...LINK);
    await until(page, () => window.loads.length === 1);
    await app.click('a');
    assert.equal(await shownText(), 'Run 1');
  });

  it('can be missing: links work, and nav.preload() resolves', async () => {
    await site.open('/intent.html', 'missing');
    await preload('/p/1');
    assert.deepEqual(await page.evaluate(() => window.loads), []);
    assert.deepEqual((await app.click('a')).urls, ['/', '/p/1']);
    assert.equal(await shownText(), 'Run 1');

    network.restore();
    await preload('/p/2');
    assert.deepEqual(await page.evaluate(() => window.loads), ['/p/1', '/p/2']);
  });
});

describe('a module whose preload fails', () => {
  it('is not reported, and the navigation imports it', async () => {
    await site.open('/intent.html');
    await untilCodeIsHere();
    network.state = 'missing';
    await preload('/lazy');
    assert.ok(network.requests.includes('/dist/bundle/lazy-page.js'));
    network.restore();
    await app.click('#lazy');
    const outcome = await page.evaluate(() => [
      window.moduleRuns,
      !!document.querySelector('nav-host').nav.current.error,
      window.errors.filter((error) => error.includes('The module')),
    ]);
    assert.deepEqual(outcome, [1, false, []]);
  });
});

describe('a finger', NEEDS_TOUCH, () => {
  it('starts the load as it comes down, and the tap uses that', async () => {
    const touch = await usePhone(page);
    await site.open('/intent.html');
    await untilCodeIsHere();
    const finger = await touch.down(LINK);
    await until(page, () => window.loads.length === 1);
    assert.deepEqual((await app.settled()).urls, ['/']);
    await finger.up();
    await until(page, () => document.querySelector('nav-host').nav.current.url === '/p/1');
    await app.settled();
    assert.equal(await shownText(), 'Run 1');
  });
});
