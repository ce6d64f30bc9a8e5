// What failed while the server answered 503 works again afterwards, with no reload.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { driveApp } from '../../support/app-driver.js';
import { engine } from '../../support/browsers/engines.js';
import { collectErrors } from '../../support/collect-errors.js';
import { openSite, until } from '../../support/site.js';

const PHOTO = '/demo/photos/fig.jpg';
const ICON = '/test/support/images/translucent.png';

const appWith = (home, bundle = 'segue.js') => `<!doctype html><title>App</title>
  <link rel="icon" href="data:," />
  <script type="module" src="/dist/bundle/${bundle}"></script>
  <nav-app-bar></nav-app-bar>
  <nav-host>
    <nav-destination route="/">${home}</nav-destination>
    <nav-destination route="/next">Next</nav-destination>
    <nav-destination route="/module" src="/screen.js">Module</nav-destination>
  </nav-host>`;

const pages = {
  '/autoload.js.html': appWith('Home', 'autoload.js'),
  '/segue.js.html': appWith('Home'),
  '/scope.html': appWith(`<palette-scope><img src="${PHOTO}" alt="" height="40"></palette-scope>`),
  '/icons.html': appWith(
    `<tinted-icon src="${ICON}"></tinted-icon><nav-action icon="${ICON}?bar" label="Icon"></nav-action>`,
  ),
  '/screen.js': 'import "./helper.js"; window.hasScreenModule = true;',
  '/helper.js': 'export {};',
};

let site, page, app;
/** Matches the paths that get a 503. */
let outage;
let refusedCount = 0;

async function refuseDuringOutage(context, next) {
  if (outage?.test(context.path)) {
    context.status = 503;
    refusedCount++;
  } else {
    await next();
  }
  context.set('cache-control', 'no-store');
}

before(async () => {
  const middleware = [refuseDuringOutage, collectErrors];
  site = await openSite({ built: true, pages, middleware });
  ({ page } = site);
  app = driveApp(page);
});
after(() => site.close());

async function openDuring(pattern, path) {
  outage = pattern;
  refusedCount = 0;
  await app.open(site.origin + path);
}

const goOnline = () => page.evaluate(() => void dispatchEvent(new Event('online')));

/** Runs in the page: navigates there and back, and tells whether the change was animated. */
async function isAnimated() {
  const host = document.querySelector('nav-host');
  await host.nav.navigate('/next');
  const { run } = host;
  run.pause();
  await run.ready;
  const hasAnimations = host.nav.current.element.getAnimations().length > 0;
  run.finish();
  await host.nav.back({ transition: 'none' });
  await host.settled;
  return hasAnimations;
}

/** Runs in the page: navigates, and gives the code of the error that the screen then has. */
async function errorAt(url) {
  const host = document.querySelector('nav-host');
  await (url === 'back' ? host.nav.back() : host.nav.navigate(url));
  await host.settled;
  return host.nav.current.error?.code ?? 'none';
}

describe('after an outage, lazy code', () => {
  for (const bundle of ['autoload.js', 'segue.js']) {
    it(`of ${bundle} is loaded by the next navigation`, async () => {
      await openDuring(/bundle\/.*-.*\.js/, `/${bundle}.html`);
      assert.equal(await page.evaluate(isAnimated), false);
      await until(page, () => window.errors.length);
      outage = undefined;
      await until(page, isAnimated);
    });
  }

  it('is never mistaken for a chunk that it imports', async () => {
    await openDuring(/motion-basics/, '/autoload.js.html');
    assert.equal(await page.evaluate(isAnimated), false);
    await until(page, () => window.errors.length);
    outage = undefined;
    if (engine !== 'firefox') await until(page, isAnimated);
    for (let count = 0; count < 2; count++) await page.evaluate(isAnimated);
    const errors = await page.evaluate(() => window.errors);
    assert.deepEqual(
      errors.filter((error) => !error.includes('did not load')),
      [],
    );
  });
});

describe('after an outage, a destination’s module', () => {
  const REMEMBERS = engine === 'firefox' && 'Firefox 153 remembers a failed static import.';
  for (const [file, skip] of [
    ['screen.js', false],
    ['helper.js', REMEMBERS],
  ]) {
    it(`whose ${file} failed is loaded when its screen is next shown`, { skip }, async () => {
      await openDuring(new RegExp(file), '/segue.js.html');
      assert.equal(await page.evaluate(errorAt, '/module'), 'module-failed');
      await page.evaluate(errorAt, '/next');
      outage = undefined;
      assert.equal(await page.evaluate(errorAt, 'back'), 'none');
      assert.equal(await page.evaluate(() => window.hasScreenModule), true);
    });
  }
});

describe('after an outage, a <palette-scope>', () => {
  const isTinted = () => !!document.querySelector('palette-scope').palette;
  const settle = async () => void (await document.querySelector('palette-scope').ready);

  /** Runs in the page: hides the scope as a covered screen is hidden, and shows it again. */
  async function hideAndShow() {
    const scope = document.querySelector('palette-scope');
    const wrapper = scope.closest('nav-host');
    for (const value of ['hidden', '']) {
      wrapper.style.contentVisibility = value;
      for (let count = 0; count < 4; count++) await new Promise(requestAnimationFrame);
    }
  }

  async function coverAndReturn() {
    await page.evaluate(errorAt, '/next');
    await app.go(-1);
  }

  for (const [name, pattern, recover] of [
    ['image failed is tinted when the browser is online', /fig\.jpg/, goOnline],
    ['image failed is tinted when its screen is next shown', /fig\.jpg/, coverAndReturn],
    [
      'code failed is tinted when it is next shown',
      /palette-engine/,
      () => page.evaluate(hideAndShow),
    ],
  ]) {
    it(`whose ${name}`, async () => {
      await openDuring(pattern, '/scope.html');
      await until(page, () => window.errors.length);
      outage = undefined;
      assert.equal(await page.evaluate(isTinted), false);
      await recover();
      await until(page, isTinted);
    });
  }

  it('reports an image that stays missing only once', async () => {
    await openDuring(/fig\.jpg/, '/scope.html');
    await until(page, () => window.errors.length);
    const countBefore = refusedCount;
    await goOnline();
    await page.evaluate(settle);
    assert.ok(refusedCount > countBefore, 'The image was not asked for again.');
    assert.equal(await page.evaluate(() => window.errors.length), 1);
  });
});

describe('after an outage, an icon from a URL', () => {
  it('is drawn when the browser is online', async () => {
    await openDuring(/translucent/, '/icons.html');
    await until(page, () => window.errors.length >= 2);
    await page.evaluate(() => {
      const image = document.querySelector('nav-app-bar').shadowRoot.querySelector('image');
      image.addEventListener('load', () => (window.hasBarIcon = true));
    });
    outage = undefined;
    await goOnline();
    await until(page, () => window.hasBarIcon);
    await until(
      page,
      () => !!document.querySelector('tinted-icon').shadowRoot.querySelector('[data-paint=mask]'),
    );
  });
});
