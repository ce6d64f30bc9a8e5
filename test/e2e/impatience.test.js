// A user who double-clicks, and a network that leaves a request hanging.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { driveApp } from '../support/app-driver.js';
import { collectErrors } from '../support/collect-errors.js';
import { openSite, until } from '../support/site.js';

const PAGE = `<!doctype html><title>App</title><link rel="icon" href="data:," />
  <script type="module" src="/src/elements/nav-host/define.ts"></script>
  <style>
    body { margin: 0 }
    a, button { position: fixed; inset: 0; width: 100%; height: 100% }
  </style>
  <nav-host style="height: 100vh">
    <nav-destination route="/">Home</nav-destination>
    <nav-destination route="/list"><a href="#/item">Open</a></nav-destination>
    <nav-destination route="/item"><button onclick="window.presses++">Delete</button></nav-destination>
    <nav-destination route="/form"><a href="#/ask">Ask</a></nav-destination>
    <nav-destination route="/ask" presentation="dialog" label="Sure?">Sure?</nav-destination>
    <nav-destination route="/cards"><p data-shared="title">Card</p></nav-destination>
    <nav-destination route="/card"><h1 data-shared="title">Card</h1></nav-destination>
  </nav-host>`;

let site, app, release;
// Each page prefetches the stalled file, and Chromium queues a request behind an earlier one for the
// same URL. So all of them are released together.
const released = new Promise((resolve) => (release = resolve));
const stall = async ({ path }, next) => {
  if (path.includes('shared-elements/between-screens')) await released;
  return next();
};
before(async () => {
  site = await openSite({
    pages: { '/app': PAGE },
    middleware: [stall, collectErrors],
    waitsForLoad: false,
  });
  app = driveApp(site.page, { waitsForLoad: false });
});
after(() => (release(), site.close()));

/** Opens the app with the lazy code that the dev server may send too slowly for a first click. */
async function open(route) {
  await app.open(`${site.origin}/app#${route}`);
  await site.page.evaluate(async () => {
    const { screenAnimation } = await import('/src/screens/animation/lazy.ts');
    const { hostExtras } = await import('/src/elements/nav-host/lazy.ts');
    await Promise.all([screenAnimation.load(), hostExtras.load()]);
  });
}

describe('a double click', () => {
  /** The transition is held, so that the second click falls inside it however slow the machine is. */
  async function doubleClickOn(route) {
    await open(route);
    await site.page.evaluate(() => {
      const host = document.querySelector('nav-host');
      window.presses = 0;
      const hold = () => queueMicrotask(() => host.run.pause());
      host.addEventListener('naventer', hold, { once: true });
    });
    await site.page.mouse.click(40, 40, { count: 2 });
  }
  async function finish() {
    await site.page.evaluate(() => document.querySelector('nav-host').run?.finish());
    return (await app.settled()).urls;
  }

  it('presses nothing on the screen that it opens, which takes any other click', async () => {
    await doubleClickOn('/list');
    assert.equal(await site.page.evaluate(() => window.presses), 0);
    await site.page.mouse.click(200, 200);
    assert.equal(await site.page.evaluate(() => window.presses), 1);
    await site.page.mouse.click(100, 100, { count: 2 });
    assert.equal(await site.page.evaluate(() => window.presses), 3);
    assert.equal((await finish()).at(-1), '/item');
  });

  it('leaves open the dialog that it opens', async () => {
    await doubleClickOn('/form');
    assert.equal((await finish()).at(-1), '/ask');
  });
});

describe('code that does not arrive', () => {
  it('is given up on with an error, and is used once it has come', async () => {
    const go = async (url) => {
      await site.page.evaluate((to) => document.querySelector('nav-host').nav.navigate(to), url);
      return (await app.settled()).urls.at(-1);
    };
    await open('/list');
    assert.equal(await go('/cards'), '/cards');
    assert.equal(await go('/card'), '/card');
    // The navigation goes on long before the request is reported as stalled.
    await until(site.page, () => window.errors.length > 0);
    const [error] = await site.page.evaluate(() => window.errors);
    assert.match(error, /did not load: it is taking too long/);

    release();
    await until(site.page, async () => {
      const { screenSharedElements } = await import('/src/motion/shared-elements/lazy.ts');
      return !!screenSharedElements.loaded;
    });
    await site.page.evaluate(() => window.errors.splice(0));
    assert.equal(await go('/cards'), '/cards');
    assert.deepEqual(await site.page.evaluate(() => window.errors), []);
  });
});
