// What only a page of its own can show about scrolling: flings, the browser's restoring, and paper.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { engine } from '../support/browsers/engines.js';
import { openSite, until } from '../support/site.js';
import { NEEDS_TOUCH, usePhone } from '../support/touch.js';

const SHELL = 'body { display: flex; flex-direction: column; height: 100dvh } nav-host { flex: 1 }';
const STYLES = {
  page: '',
  shell: SHELL,
  'shell-for-paper': `${SHELL} @media print { body { height: auto } }`,
  grid: 'body { display: grid; grid-template-rows: auto 1fr auto; height: 100dvh }',
};

const long = (text, height) => `<p style="height: ${height}px; margin: 0">${text}</p>`;
const pageWith = (style) => `<!doctype html><meta name="viewport" content="width=device-width">
  <title>Scrolling</title><style>body { margin: 0 } @page { size: 600px 1000px; margin: 0 } ${style}</style>
  <header>Header</header>
  <nav-host transition="fade" persist="none">
    <nav-destination route="/">${long('Home', 20000)}</nav-destination>
    <nav-destination route="/shared/:id">${long('Shared', 20000)}</nav-destination>
    <nav-destination route="/article"><template>${long('Article', 4500)}End</template></nav-destination>
    <nav-destination route="/box">
      <div data-scroller style="height: 100%; overflow: auto">${long('Box', 4500)}End</div>
    </nav-destination>
  </nav-host>
  <footer>Footer</footer>
  <script type="module">
    import 'segue-elements/nav-host.js';
    import { screenAnimation } from '/src/screens/animation/lazy.ts';
    await screenAnimation.load();
    const host = document.querySelector('nav-host');
    await host.settled;
    window.host = host;
  </script>`;

let site, page;
before(async () => {
  const pages = Object.entries(STYLES).map(([name, style]) => [`/${name}`, pageWith(style)]);
  site = await openSite({ pages: Object.fromEntries(pages) });
  page = site.page;
});
after(() => site.close());

async function open(name) {
  await page.goto(`${site.origin}/${name}?${Math.random()}`);
  await until(page, () => !!globalThis.host);
}

const go = (url, top = 0) =>
  page.evaluate(
    async (url, top) => {
      const { host } = globalThis;
      await host.nav.navigate(url, { transition: 'none' });
      await host.settled;
      host.nav.current.scroller.scrollTop = top;
    },
    url,
    top,
  );

const position = () => page.evaluate(() => globalThis.host.nav.current.scroller.scrollTop);

describe('history.scrollRestoration', () => {
  const atRest = engine === 'webkit' ? 'auto' : 'manual';
  const mode = () => page.evaluate(() => history.scrollRestoration);

  it('is manual, except where that blanks a swipe, and is put back when the host goes', async () => {
    await open('page');
    await go('/article');
    assert.equal(await mode(), atRest);
    await page.evaluate(() => globalThis.host.remove());
    assert.equal(await mode(), 'auto');
  });

  it('never lets the browser move a screen that a guard keeps', async () => {
    await open('page');
    await page.evaluate(() => scrollTo(0, 3000));
    await go('/article', 500);
    await page.evaluate(() => {
      globalThis.host.nav.current.beforeLeave(() => false);
      globalThis.positions = [];
      addEventListener('popstate', () => setTimeout(() => globalThis.positions.push(scrollY)));
      history.back();
    });
    await until(page, () => globalThis.positions.length === 2);
    assert.deepEqual(await page.evaluate(() => globalThis.positions), [500, 500]);
    await until(page, (wanted) => history.scrollRestoration === wanted, atRest);
  });
});

describe(
  'printing',
  { skip: engine !== 'chromium' && 'only Chromium prints to a PDF here' },
  () => {
    const countSheets = async () =>
      Buffer.from(await page.pdf({ preferCSSPageSize: true }))
        .toString('latin1')
        .match(/\/Type\s*\/Page\b/g).length;

    for (const name of Object.keys(STYLES)) {
      it(`gives the whole top screen of a ${name}, and leaves it scrolled as it was`, async () => {
        await open(name);
        await go('/article', 700);
        assert.equal(await countSheets(), 5);
        assert.equal(await position(), 700);
      });
    }

    it('gives all that is in a data-scroller', async () => {
      await open('shell');
      await go('/box', 700);
      assert.equal(await countSheets(), 5);
      assert.equal(await position(), 700);
    });
  },
);

describe('a fling', NEEDS_TOUCH, () => {
  let touch;
  before(async () => (touch = await usePhone(page)));

  /** Flings, navigates while the screen coasts, and waits until nothing has moved for a while. */
  async function flingInto(route, transition) {
    await page.evaluate(
      (route, transition) => {
        const { host } = globalThis;
        const frame = () => new Promise(requestAnimationFrame);
        const top = () => host.nav.current.scroller.scrollTop;
        const start = top();
        globalThis.atRest = (async () => {
          // A finger moves the page by 300 pixels, so the rest is coasting.
          while (top() < start + 450) await frame();
          await (route ? host.nav.navigate(route, { transition }) : host.nav.back({ transition }));
          await host.settled;
          for (let still = 0, last; still < 15; await frame()) {
            still = top() === last ? still + 1 : 0;
            last = top();
          }
        })();
      },
      route,
      transition,
    );
    await touch.fling([100, 500], [0, -300]);
    await page.evaluate(() => globalThis.atRest);
  }

  it('ends at a push and at a pop, and the page scrolls again afterwards', async () => {
    await open('page');
    await go('/shared/1', 1000);
    await go('/article');
    await flingInto(undefined, 'none');
    assert.equal(await position(), 1000);
    await flingInto('/article', 'fade');
    assert.equal(await position(), 0);
    await touch.drag([100, 500], [0, -300]);
    await until(page, () => scrollY > 250);
  });

  it('ends between two entries that share their children, in a host of set height', async () => {
    await open('shell');
    await go('/shared/1');
    await flingInto('/shared/2', 'none');
    assert.equal(await position(), 0);
  });
});
