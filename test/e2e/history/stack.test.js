import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { driveApp } from '../../support/app-driver.js';
import { loadFeatures } from '../../support/lazy-features.js';
import { openSite, until } from '../../support/site.js';
import { without } from '../../support/browsers/without.js';

const appPage = (attributes, setUp = '') => `<!doctype html><html lang="en"><title>Site</title>
  <style>:root { --md-sys-motion-duration-long1: 40ms; --md-sys-motion-duration-medium4: 40ms }</style>
  <script>
    window.errors = [];
    addEventListener('error', ({ message }) => errors.push(message));
    addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
    addEventListener('naverror', ({ error }) => errors.push(error.code));
    ${setUp}
  </script>
  <script type="module">import 'segue-elements/nav-host.js';</script>
  <nav-host ${attributes}>
    <nav-graph tab route="/home" start="/">
      <nav-destination route="/"><a id="list" href="${attributes ? '/app' : '#'}/places">List</a></nav-destination>
      <nav-destination route="/places" label="Places">
        <button id="seven" data-route="/places/7?tab=map">Seven</button>
        <a id="jump" href="#end">End</a> <a id="file" href="/file.html">File</a>
        <p style="height: 3000px"></p><p id="end">End</p><p style="height: 3000px"></p>
      </nav-destination>
      <nav-destination route="/places/:id" args="id: int; tab: about|map = about" label="Place [[id]]">
        <template><button id="up" data-route="up">Up</button></template>
      </nav-destination>
    </nav-graph>
    <nav-graph tab route="/more">
      <nav-destination route="/more">More</nav-destination>
      <nav-destination route="/more/:id"><template>More [[id]]</template></nav-destination>
    </nav-graph>
    <nav-destination route="/ask" presentation="dialog">Ask</nav-destination>
    <nav-destination route="/filter" presentation="sheet"><template>Filter</template></nav-destination>
    <nav-destination route="*">Not found</nav-destination>
  </nav-host>`;

const BLOCK_STORAGE = `Object.defineProperty(window, 'sessionStorage', {
  get() { throw new DOMException('Denied', 'SecurityError'); } });`;
const ANIMATE_TRAVERSALS = `Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', {
  get: () => window.isSwipe });`;

let site, page, app;
before(async () => {
  site = await openSite({
    pages: {
      '/hash.html': appPage('', ANIMATE_TRAVERSALS),
      '/app*': appPage('base="/app/"', ANIMATE_TRAVERSALS),
      '/blocked.html': appPage('', BLOCK_STORAGE),
      '/file.html': '<!doctype html><title>File</title>',
    },
  });
  ({ page } = site);
  app = driveApp(page);
});
after(() => site.close());

const nav = (command, ...args) =>
  page.evaluate(
    (name, list) => document.querySelector('nav-host').nav[name](...list),
    command,
    args,
  );
const urlsOf = async (state) => (await state).urls;
const hasNavigationApi = () => page.evaluate(() => !!window.navigation);
const NEEDS_STORAGE = { skip: without.includes('storage') };
const DEPTH_3 = ['/', '/places', '/places/7?tab=map'];

for (const [mode, prefix] of [
  ['hash', '/hash.html#'],
  ['path', '/app'],
]) {
  describe(`real history in ${mode} mode`, () => {
    const open = (url) => app.open(site.origin + prefix + url);
    async function openDepth3() {
      await open('/');
      await app.click('#list');
      return app.click('#seven');
    }

    it('follows clicks, Back and Forward, with the title of each screen', async () => {
      const deep = await openDepth3();
      assert.deepEqual([deep.urls, deep.title], [DEPTH_3, 'Place 7']);
      assert.equal((await app.go(-1)).title, 'Places');
      assert.equal((await app.go(-1)).title, 'Site');
      assert.deepEqual(await urlsOf(app.go(2)), DEPTH_3);
    });

    it('adds no record for a pop, and Forward reopens the screen', async () => {
      const { length } = await openDepth3();
      assert.equal((await app.click('#up')).length, length);
      assert.deepEqual(await urlsOf(app.go(1)), DEPTH_3);
    });

    it('ends right after two pops and a replace in one task', async () => {
      await openDepth3();
      await nav('navigate', '/places/8');
      await page.evaluate(() => {
        const { back, navigate } = document.querySelector('nav-host').nav;
        back();
        back();
        navigate('/places/9', { replace: true });
      });
      assert.deepEqual(await urlsOf(app.settled()), ['/', '/places/9']);
      assert.deepEqual(await urlsOf(app.go(-1)), ['/']);
    });

    it('restores the stack, its state and its scroll after a reload', NEEDS_STORAGE, async () => {
      await open('/');
      await app.click('#list');
      await page.evaluate(() => {
        scrollTo(0, 900);
        document.querySelector('nav-host').nav.current.setState({ draft: 'kept' });
      });
      await nav('navigate', DEPTH_3[2]);
      assert.deepEqual(await urlsOf(app.reload()), DEPTH_3);
      await app.click('#up');
      const read = () => [scrollY, document.querySelector('nav-host').nav.current.state];
      assert.deepEqual(await page.evaluate(read), [900, { draft: 'kept' }]);
      await page.evaluate(() => scrollTo(0, 1500));
      await app.reload();
      assert.equal(await page.evaluate(() => scrollY), 1500);
    });

    it('leaves a link that matches no route to the browser, and restores on return', async () => {
      await open('/');
      await nav('selectTab', '/more');
      await nav('navigate', '/places');
      await app.settled();
      await app.press('#file');
      await until(page, () => document.title === 'File');
      await app.leave(-1);
      assert.deepEqual(await urlsOf(app.settled()), ['/', '/places']);
      assert.deepEqual(await urlsOf(app.go(-1)), ['/more']);
    });

    it('builds the parents of a deep link: Up stays in the app, and Back leaves it', async () => {
      await app.leave(`${site.origin}/file.html`);
      await app.leave(`${site.origin}${prefix}/places/7/?tab=map`);
      assert.deepEqual(await urlsOf(app.settled()), DEPTH_3);
      assert.deepEqual(await urlsOf(app.click('#up')), ['/', '/places']);
      await app.leave(-1);
      assert.equal(await page.evaluate(() => document.title), 'File');
    });

    it('puts the URL back after a veto, and asks a slow guard once for two Backs', async () => {
      await openDepth3();
      await page.evaluate(() => {
        window.answers = [];
        const ask = () => new Promise((resolve) => window.answers.push(resolve));
        document.querySelector('nav-host').nav.current.beforeLeave(ask);
      });
      const back = async () => {
        await page.evaluate(() => {
          window.landings = 0;
          window.onpopstate = () => window.landings++;
          history.back();
        });
        await until(page, () => window.landings >= 2 && location.href.endsWith('map'));
      };
      await back();
      await page.evaluate(() => window.answers[0](false));
      assert.deepEqual(await urlsOf(app.settled()), DEPTH_3);
      await back();
      await back();
      assert.equal(await page.evaluate(() => (window.answers[1](), window.answers.length)), 2);
      assert.deepEqual(await urlsOf(app.settled()), ['/', '/places']);
    });

    it('closes only the top overlay on Back', async () => {
      await open('/');
      await nav('navigate', '/filter');
      await nav('navigate', '/ask');
      assert.deepEqual(await urlsOf(app.reload()), ['/', '/filter', '/ask']);
      assert.deepEqual(await urlsOf(app.go(-1)), ['/', '/filter']);
    });

    it('plays no transition of its own after one that the browser played', async () => {
      await openDepth3();
      await loadFeatures(page);
      const animationsOnBack = async (isSwipe) => {
        await page.evaluate((swipe) => {
          window.isSwipe = swipe;
          const count = () => (window.animations = document.getAnimations().length);
          addEventListener('naventer', () => queueMicrotask(count), { once: true });
        }, isSwipe);
        await app.go(-1);
        return page.evaluate(() => window.animations);
      };
      assert.equal(await animationsOnBack(true), 0);
      assert.ok((await animationsOnBack(false)) > 0);
    });

    it('scrolls to a fragment, leaves the stack alone, and Back undoes just that', async () => {
      await open('/');
      await app.click('#list');
      const { urls, address } = await app.click('#jump');
      assert.deepEqual([urls, address.endsWith('/places#end')], [['/', '/places'], true]);
      await until(
        page,
        () => Math.abs(document.querySelector('#end').getBoundingClientRect().top) < 1,
      );
      assert.deepEqual(await urlsOf(app.go(-1)), ['/', '/places']);
      await until(page, () => scrollY === 0);
      assert.deepEqual(await urlsOf(app.go(-1)), ['/']);
    });

    it('pops, though an iframe has put a record in the way', async () => {
      await openDepth3();
      await page.evaluate(async () => {
        const frame = document.body.appendChild(
          Object.assign(document.createElement('iframe'), { src: '/file.html' }),
        );
        await new Promise((resolve) => (frame.onload = resolve));
        frame.contentWindow.history.pushState(null, '', '?inner');
      });
      assert.deepEqual(await urlsOf(app.click('#up')), ['/', '/places']);
      // With the Navigation API it has traversed, so the screen's record lies ahead.
      if (await hasNavigationApi()) assert.deepEqual(await urlsOf(app.go(1)), DEPTH_3);
    });

    it('stays in the app when it pops while a Back is on its way', async (test) => {
      await open('/');
      if (!(await hasNavigationApi())) return test.skip();
      await app.click('#list');
      await page.evaluate(() => {
        history.back();
        document.querySelector('nav-host').nav.back();
        // A traversal too many would have begun by now.
        return new Promise((resolve) => setTimeout(resolve, 300));
      });
      assert.deepEqual(await urlsOf(app.settled()), ['/']);
      assert.deepEqual(await page.evaluate(() => window.errors), []);
    });

    it('reports a broken escape in the address, and opens at the start', async () => {
      await open('/');
      // A server refuses such a path, so it gets there without one.
      await page.evaluate(async (href) => {
        const host = document.querySelector('nav-host');
        host.remove();
        history.replaceState(null, '', href);
        document.body.append(host.cloneNode(true));
      }, `${prefix}/places/%zz`);
      assert.deepEqual(await urlsOf(app.settled()), ['/']);
      assert.deepEqual(await page.evaluate(() => window.errors), ['bad-url']);
    });

    it('keeps the address, the stack and the screen in agreement under random use', async () => {
      const url = fc.constantFrom(
        '/',
        '/places',
        '/places/1',
        '/more',
        '/more/2',
        '/ask',
        '/filter',
      );
      const step = (...parts) => fc.tuple(...parts.map((p) => (p?.generate ? p : fc.constant(p))));
      const command = fc.oneof(
        { weight: 4, arbitrary: step('navigate', url) },
        step('navigate', url, { replace: true }),
        step('navigate', url, { popUpTo: '/' }),
        step('back'),
        step('up'),
        step('selectTab', fc.constantFrom('/home', '/more')),
        step('setStack', fc.array(url, { minLength: 1, maxLength: 3 })),
        step('guard', fc.constantFrom('yes', 'yes', 'slow', 'no')),
      );
      const round = fc.tuple(
        fc.array(command, { minLength: 1, maxLength: 3 }),
        fc.constantFrom(-1, -1, -1, -2, 1, 1, 'none', 'none', 'reload'),
      );
      await open('/');
      for (const [commands, then] of fc.sample(round, { seed: 24, numRuns: 25 })) {
        await page.evaluate((list) => {
          const { nav } = document.querySelector('nav-host');
          const guards = {
            yes() {},
            no: () => false,
            slow: () => new Promise((r) => setTimeout(r, 20)),
          };
          for (const [name, ...args] of list) {
            if (name === 'guard') window.unguard?.();
            if (name === 'guard') window.unguard = nav.guard(guards[args[0]]);
            else nav[name](...args);
          }
        }, commands);
        await app.settled();
        assert.deepEqual(await page.evaluate(() => window.errors), []);
        if (then === 'reload') await app.reload();
        if (typeof then !== 'number') continue;
        // A traversal that would leave the app, or find no record, is not made.
        await page.evaluate((delta) => {
          const { index } = history.state.segue;
          if (index + delta > 0) history.go(delta);
          return new Promise((resolve) => {
            addEventListener('popstate', () => setTimeout(resolve), { once: true });
            setTimeout(resolve, 150);
          });
        }, then);
        await app.settled();
      }
    });
  });
}

describe('real history', () => {
  it('opens a URL that is typed into the address bar', async () => {
    await app.open(`${site.origin}/hash.html`);
    await page.evaluate(() => (location.hash = '#/places/7?tab=map'));
    await until(page, () => document.title === 'Place 7');
    assert.deepEqual(await urlsOf(app.settled()), DEPTH_3);
    assert.deepEqual(await urlsOf(app.go(-1)), ['/']);
  });

  it('rebuilds the stack from the record when storage is blocked', async () => {
    await app.open(`${site.origin}/blocked.html`);
    for (const url of ['/places/1', '/places/2']) await nav('navigate', url);
    assert.deepEqual(await urlsOf(app.reload()), ['/', '/places/1', '/places/2']);
    assert.deepEqual(await urlsOf(app.go(-1)), ['/', '/places/1']);
    assert.deepEqual(await page.evaluate(() => window.errors), []);
  });

  it('gives the address bar to one host, and keeps a second in memory', async () => {
    const { address } = await app.open(`${site.origin}/hash.html`);
    const second = await page.evaluate(async () => {
      const host = document.body.appendChild(document.querySelector('nav-host').cloneNode(true));
      await host.nav.navigate('/places');
      await host.settled;
      return [host.nav.current.url, location.href, document.title];
    });
    assert.deepEqual(second, ['/places', address, 'Site']);
  });

  it('catches up with a Back that happened while the host was detached', async () => {
    await app.open(`${site.origin}/hash.html`);
    await app.click('#list');
    await page.evaluate(async () => {
      const host = document.querySelector('nav-host');
      host.remove();
      history.back();
      await new Promise((resolve) => addEventListener('popstate', resolve));
      document.body.append(host);
    });
    assert.deepEqual(await urlsOf(app.settled()), ['/']);
  });

  // Last, since WebKit refuses this page's writes for some time afterwards.
  it('ends on the right URL after more pushes than a browser will write', async () => {
    await app.open(`${site.origin}/hash.html`);
    await page.evaluate(() => {
      for (let id = 1; id <= 400; id++)
        document.querySelector('nav-host').nav.navigate(`/places/${id}`);
    });
    await until(page, () => location.hash === '#/places/400');
    assert.equal((await app.settled()).urls.length, 401);
  });
});
