// An app that uses every lazy feature, on a network that delivers none of them.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { until } from '../../support/site.js';
import { openBuiltSite } from './network.js';

const BUNDLES = ['autoload.js', 'segue.js'];

const appOn = (bundle) => `<!doctype html><title>App</title>
  <link rel="icon" href="data:," />
  <link rel="stylesheet" href="/themes/base.css" />
  <script type="module" src="/dist/bundle/${bundle}"></script>
  <style>
    body { display: flex; flex-direction: column; height: 100dvh; margin: 0 }
    nav-host { flex: 1 }
    a { display: block; padding: 8px }
  </style>
  <nav-app-bar></nav-app-bar>
  <nav-host swipe-back>
    <nav-graph tab route="/home" start="/" label="Home" icon="home">
      <nav-destination route="/" label="Home">
        <a href="#/page">Page</a>
        <a href="#/photo"><span data-shared="title">Photo</span></a>
        <a href="#/dialog">Dialog</a>
        <a href="#/sheet">Sheet</a>
        <a href="#/viewer">Viewer</a>
        <container-transform route="/card"><p id="card">Card</p></container-transform>
        <fab-morph from="add" to="close" label="Add"></fab-morph>
      </nav-destination>
      <nav-destination route="/page" label="Page">
        <a href="#/page?again">Again</a><p id="page">Page</p>
      </nav-destination>
      <nav-destination route="/photo" label="Photo">
        <template>
          <palette-scope src="/demo/photos/fig.jpg"><h1 id="photo" data-shared="title">Photo</h1></palette-scope>
        </template>
      </nav-destination>
      <nav-destination route="/card" label="Card"><template><p id="detail">Detail</p></template></nav-destination>
      <nav-destination route="/dialog" label="Dialog" presentation="dialog">
        <p id="dialog">Dialog</p>
      </nav-destination>
      <nav-destination route="/viewer" label="Viewer" presentation="fullscreen" swipe-dismiss>
        <p id="viewer">Viewer</p>
      </nav-destination>
      <nav-destination route="/sheet" label="Sheet" presentation="sheet" snap-points="40% 80%">
        <p id="sheet">Sheet</p>
      </nav-destination>
    </nav-graph>
    <nav-graph tab route="/search" label="Search" icon="search">
      <nav-destination route="/search" label="Search"><p id="search">Search</p></nav-destination>
    </nav-graph>
  </nav-host>
  <nav-bar></nav-bar>`;

const PANES = `<!doctype html><title>Panes</title>
  <link rel="icon" href="data:," />
  <script type="module" src="/dist/bundle/autoload.js"></script>
  <nav-host progress style="width: 900px; height: 400px">
    <nav-destination route="/"><a href="#/p/1">One</a><p slot="placeholder">Pick one</p></nav-destination>
    <nav-destination route="/p/:id" presentation="detail"><p id="detail">Detail</p></nav-destination>
  </nav-host>`;

const FLOATING = `<!doctype html><title>Floating</title>
  <link rel="icon" href="data:," />
  <script type="module" src="/dist/bundle/segue.js"></script>
  <nav-host style="height: 400px">
    <nav-destination route="/">
      <fab-morph menu label="Create" style="position: fixed; bottom: 16px; right: 16px">
        <nav-action label="Note" route="/note"></nav-action>
      </fab-morph>
    </nav-destination>
    <nav-destination route="/note">Note</nav-destination>
  </nav-host>
  <nav-snackbar></nav-snackbar>`;

/** What is pressed, where that leads, and an element that must then be in sight. */
const LINKS = [
  ['a[href="#/page"]', '/page', '#page'],
  ['a[href="#/photo"]', '/photo', '#photo'],
  ['#card', '/card', '#detail'],
  ['a[href="#/dialog"]', '/dialog', '#dialog'],
  ['a[href="#/sheet"]', '/sheet', '#sheet'],
  ['a[href="#/viewer"]', '/viewer', '#viewer'],
  ['nav-bar >>> a[href$="search"]', '/search', '#search'],
];

let site, page, app, network;
before(async () => {
  site = await openBuiltSite({
    ...Object.fromEntries(BUNDLES.map((name) => [`/${name}.html`, appOn(name)])),
    '/panes.html': PANES,
    '/floating.html': FLOATING,
  });
  ({ page, app, network } = site);
});
after(() => site.close());

/** Runs in the page: whether the element is drawn, with nothing over it. */
function isInSight(selector) {
  const element = document.querySelector(selector);
  const { left, top, height } = element.getBoundingClientRect();
  return (
    element.checkVisibility({ opacityProperty: true }) &&
    document.elementFromPoint(left + 4, top + height / 2) === element
  );
}

/** Runs in the page: navigates, and tells whether any animation played the change. */
async function isAnimated(url) {
  const host = document.querySelector('nav-host');
  await host.nav.navigate(url);
  const { run } = host;
  run.pause();
  await run.ready;
  const hasAnimations = host.nav.current.element.getAnimations().length > 0;
  run.finish();
  await host.settled;
  await host.nav.back({ transition: 'none' });
  await host.settled;
  return hasAnimations;
}

for (const bundle of BUNDLES) {
  for (const state of ['slow', 'missing', 'offline']) {
    describe(`${bundle}, with every lazy chunk ${state}`, () => {
      it('shows each screen, dialog and sheet, and Back leaves it', async () => {
        await site.open(`/${bundle}.html`, state);
        for (const [link, url, content] of LINKS) {
          assert.equal((await app.click(link)).urls.at(-1), url);
          assert.ok(await page.evaluate(isInSight, content), `${url} is not in sight.`);
          assert.deepEqual((await app.go(-1)).urls, ['/']);
          assert.ok(await page.evaluate(isInSight, '#card'), `Back from ${url} shows no home.`);
        }
        const errors = await page.evaluate(() => window.errors);
        assert.deepEqual(
          errors.filter((error) => !error.includes('did not load')),
          [],
        );
        if (state !== 'slow') assert.ok(errors.length, 'The failure was not reported.');
      });

      it('opens a sheet from a link to it, at its height, and Escape closes it', async () => {
        assert.deepEqual((await site.open(`/${bundle}.html#/sheet`, state)).urls, ['/', '/sheet']);
        const share = await page.evaluate(() => {
          const { shadowRoot } = document.querySelector('nav-host').nav.current.element;
          return shadowRoot.querySelector('[part=surface]').offsetHeight / innerHeight;
        });
        assert.equal(share.toFixed(2), '0.40');
        await page.keyboard.press('Escape');
        await until(page, () => document.querySelector('nav-host').nav.current.url === '/');
        assert.deepEqual((await app.settled()).urls, ['/']);
      });
    });
  }

  describe(`${bundle}, while the transitions' code is on its way`, () => {
    it('commits at once, and gives the run and the events as ever', async () => {
      await site.open(`/${bundle}.html`, 'slow');
      const log = await page.evaluate(async () => {
        const host = document.querySelector('nav-host');
        const log = [];
        for (const type of ['navchange', 'navleave', 'naventer']) {
          host.addEventListener(type, () => log.push(type));
        }
        const command = host.nav.navigate('/page');
        log.push(host.nav.current.url);
        await command;
        const { run } = host;
        for (const type of ['start', 'end']) run.addEventListener(type, () => log.push(type));
        const outcome = await run.finished;
        await host.settled;
        return [...log, outcome, host.run];
      });
      assert.deepEqual(log, [
        'navchange',
        '/page',
        'navleave',
        'naventer',
        'start',
        'end',
        'finished',
        null,
      ]);
    });

    it('ends on the right screen when Back comes during the wait', async () => {
      await site.open(`/${bundle}.html`, 'slow');
      await page.evaluate(async () => {
        const { nav } = document.querySelector('nav-host');
        await nav.navigate('/page');
        await nav.navigate('/dialog');
        await nav.back({ to: '/' });
      });
      assert.deepEqual((await app.settled()).urls, ['/']);
      assert.ok(await page.evaluate(isInSight, '#card'));
    });

    it('changes screens plainly, and animates once the code has come', async () => {
      await site.open(`/${bundle}.html`, 'slow');
      assert.equal(await page.evaluate(isAnimated, '/page'), false);
      network.restore();
      await until(page, isAnimated, '/page');
    });
  });

  describe(`${bundle}, left idle`, () => {
    it('fetches what its markup needs before the first press', async () => {
      await site.open(`/${bundle}.html`);
      // The page is done once it has made no request for a while.
      for (let count = 0; count !== network.requests.length;) {
        count = network.requests.length;
        await new Promise((resolve) => setTimeout(resolve, 1500));
      }
      assert.deepEqual(
        network.requests.filter((path) => /host-progress|two-panes/.test(path)),
        [],
      );
      network.requests.length = 0;
      for (const [link] of LINKS) {
        await app.click(link);
        await app.go(-1);
      }
      assert.deepEqual(network.requests, []);
      assert.deepEqual(await page.evaluate(() => window.errors), []);
    });
  });
}

describe('a host with a placeholder and progress', () => {
  it('gives the list its pane from the start, and fills the other when the code has come', async () => {
    await site.open('/panes.html', 'slow');
    assert.equal(
      await page.evaluate(() => document.querySelector('nav-destination').offsetWidth),
      360,
    );
    assert.ok(network.requests.some((path) => path.includes('host-progress')));
    network.restore();
    await until(page, () => document.querySelector('[slot=placeholder]').offsetWidth === 540);
  });

  it('opens a detail with every chunk missing', async () => {
    await site.open('/panes.html', 'missing');
    await app.click('a');
    assert.ok(await page.evaluate(isInSight, '#detail'));
  });

  it('marks the link to the detail that the page is opened at', async () => {
    await site.open('/panes.html#/p/1');
    await until(page, () => document.querySelector('a').getAttribute('aria-current') === 'true');
  });
});

describe('a FAB menu and a snackbar, without their code', () => {
  it('opens a plain list that works, and still shows a message', async () => {
    await site.open('/floating.html', 'missing');
    const isListed = () =>
      !!document.querySelector('fab-morph').shadowRoot.querySelector('[part=menu]');
    await app.press('fab-morph');
    await until(page, isListed);
    await page.keyboard.press('Escape');
    assert.equal(await page.evaluate(isListed), false);

    await app.press('fab-morph');
    assert.deepEqual((await app.click('fab-morph >>> [part=menu-item]')).urls, ['/', '/note']);
    const show = () => document.querySelector('nav-snackbar').show('Saved', { duration: 50 });
    assert.deepEqual(await page.evaluate(show), { ok: false });
  });
});
