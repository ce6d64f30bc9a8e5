import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { without } from '../../support/browsers/without.js';
import { gate, redirect, useSite } from '../../support/page-site.js';

/* global $, host, nav */
const site = useSite();
const link = (url, more = '') => `<a href="/site${url}" ${more}>Go</a>`;
const TALL = '<p style="height: 4000px"></p>';
const TABS = `
  <nav-graph tab route="/places/" label="Places">
    <nav-destination route="/places/*path" fetch></nav-destination>
  </nav-graph>
  <nav-graph tab route="/saved/" label="Saved">
    <nav-destination route="/saved/*path" fetch></nav-destination>
  </nav-graph>
  <nav-destination route="/*path" fetch></nav-destination>`;

describe('the page that the browser loads', () => {
  it('becomes the first screen with no second request, and its parent is fetched only when shown', async () => {
    const attributes = 'label="Lisbon" parent="/site/places"';
    const { urls } = await site.open('/places/7', {
      '/places/7': { attributes, content: 'Seven' },
    });
    assert.deepEqual(urls, ['/', '/places', '/places/7']);
    assert.deepEqual(site.takeRequests(), ['GET /places/7']);
    assert.equal(await site.text(), 'Seven');
    assert.equal(await site.run(() => nav.current.label), 'Lisbon');

    await site.run(() => nav.up());
    await site.app.settled();
    assert.deepEqual(site.takeRequests(), ['GET /places']);
    assert.equal(await site.text(), '/places');
  });

  it('keeps what the user did before the script came: the scroll position, the focus and the text', async () => {
    const content = `${TALL}<input aria-label="Note">${TALL}`;
    const script = `
      window.field = document.querySelector('input');
      field.focus();
      field.value = 'Typed';
      scrollTo(0, 3800);
      window.topBefore = field.getBoundingClientRect().top;`;
    await site.open('/', { '/': content }, { script });
    const state = await site.run(() => {
      const { field, topBefore } = window;
      return [
        scrollY,
        field.getBoundingClientRect().top - topBefore,
        document.activeElement === field,
      ];
    });
    assert.deepEqual(state, [3800, 0, true]);
    await site.run(() => nav.current.reload());
    assert.equal(await site.run(() => $('input').value), 'Typed');
  });

  it('opens as a sheet over its parent, if its destination is one', async () => {
    const routes = { '/places/7/edit': { attributes: 'parent="/places/7"', content: 'Edit' } };
    await site.open('/places/7/edit', routes);
    assert.deepEqual(site.takeRequests(), ['GET /places/7/edit', 'GET /places/7']);
    const texts = await site.run(() => nav.visible.map(({ element }) => element.textContent));
    assert.deepEqual(texts, ['/places/7', 'Edit']);
  });

  const sheet = (attributes) =>
    `<nav-destination route="/places/:id/edit" fetch presentation="sheet" ${attributes}></nav-destination>`;
  const DETAIL = '<nav-destination route="/places/:id" fetch></nav-destination>';
  for (const [name, url, destinations, parent] of [
    ['a prefix', '/places/7/edit/', sheet(''), '/places/7/'],
    ['a prefix with no slash', '/places/7/edit', sheet(''), '/places/7'],
    [
      'an undeclared route',
      '/places/7/edit/',
      sheet('parent="/places/:id/map/"'),
      '/places/7/map/',
    ],
    ['a declared route', '/places/7/edit', DETAIL + sheet('parent=" /places/:id/ "'), '/places/7/'],
    [
      'a route with no slash',
      '/places/7/edit/',
      DETAIL + sheet('parent="/places/:id"'),
      '/places/7',
    ],
  ]) {
    it(`has its parent as the server spells it, when that is ${name}`, async () => {
      const { urls } = await site.open(url, {}, { destinations: destinations + TABS });
      assert.equal(urls.at(-2), parent);
      assert.deepEqual(site.takeRequests(), [`GET ${url}`, `GET ${parent}`]);
    });
  }

  it('is removed if a guard leads elsewhere', async () => {
    const script = `document.querySelector('[route="/*path"]').guard = ({ to }) => to.url !== '/secret' || '/sign-in';`;
    const { urls } = await site.open('/secret', { '/secret': 'Secret' }, { script });
    assert.equal(urls.at(-1), '/sign-in');
    assert.equal(await site.run(() => host.textContent.includes('Secret')), false);
  });
});

describe('a link to a server page', () => {
  it('pushes its screen, and Back returns to the old one as it was, with no request', async () => {
    await site.open('/', { '/': `<input aria-label="Note">${TALL}${link('/a/?x=1')}` });
    await site.type('input', 'Kept');
    site.takeRequests();
    const { urls, address } = await site.app.click('a');
    assert.deepEqual([urls, address], [['/', '/a/?x=1'], `${site.origin}/site/a/?x=1`]);
    assert.equal(site.requests[0].headers['segue-request'], 'navigate');
    assert.deepEqual(site.takeRequests(), ['GET /a/?x=1']);
    assert.equal(await site.text(), '/a/?x=1');

    await site.app.go(-1);
    assert.deepEqual(await site.run(() => [$('input').value, scrollY > 3000]), ['Kept', true]);
    assert.deepEqual(site.takeRequests(), []);
    await site.app.go(1);
    assert.equal(await site.text(), '/a/?x=1');
  });

  it('shows a page of any status, and scrolls to the fragment', async () => {
    const content = `${TALL}<h2 id="end">Gone</h2>${TALL}`;
    await site.open('/', { '/': link('/a#end'), '/a': { status: 404, content } });
    await site.app.click('a');
    assert.equal(await site.text(), 'Gone');
    assert.ok(await site.run(() => Math.abs($('h2').getBoundingClientRect().top) < 2));
  });

  it('leaves the user where they are until the page is here, and the latest press wins', async () => {
    const slow = gate();
    await site.open('/', {
      '/': link('/slow', 'id="slow"') + link('/fast', 'id="fast"'),
      '/slow': () => slow,
    });
    await site.app.press('#slow');
    await site.until(() => host.ariaBusy === 'true');
    assert.equal(await site.run(() => location.pathname), '/site/');
    await site.app.click('#fast');
    slow.open('Slow');
    await site.navigate('/last');
    assert.deepEqual((await site.app.settled()).urls, ['/', '/fast', '/last']);
  });

  it('loads its own page again in place', async () => {
    let count = 0;
    await site.open('/', { '/': () => `${++count} <a href="">Again</a>` });
    assert.deepEqual((await site.app.click('a')).urls, ['/']);
    assert.equal(await site.text(), '2 Again');
  });

  it('is asked of guards before the server, and is left to the browser with data-route="false"', async () => {
    await site.open('/', {
      '/': link('/a', 'id="guarded"') + link('/b', 'id="plain" data-route=" False"'),
    });
    const documentId = await site.run(() => (nav.guard(() => false), window.documentId));
    site.takeRequests();
    await site.app.click('#guarded');
    assert.deepEqual(site.takeRequests(), []);
    await site.app.press('#plain');
    await site.until(
      (old) => window.documentId !== old && location.pathname === '/site/b',
      documentId,
    );
  });

  it('lets beforefetch add a header, or cancel the request', async () => {
    await site.open('/');
    await site.run(() =>
      host.addEventListener('beforefetch', (event) => {
        event.headers.set('X-Zone', 'UTC');
        if (event.url.endsWith('/never')) event.preventDefault();
      }),
    );
    await site.navigate('/a');
    assert.equal(site.requests.at(-1).headers['x-zone'], 'UTC');
    site.takeRequests();
    assert.deepEqual((await site.navigate('/never')).urls, ['/', '/a']);
    assert.deepEqual(site.takeRequests(), []);
  });

  it("runs the destination's load too", async () => {
    const script = `document.querySelector('[route="/*path"]').load = async ({ url }) => 'Data of ' + url;`;
    await site.open('/', {}, { script });
    await site.navigate('/a');
    assert.deepEqual(
      [await site.text(), await site.run(() => nav.current.data)],
      ['/a', 'Data of /a'],
    );
  });
});

describe('a redirect', () => {
  it('gives the entry the final URL and its destination, with one history record', async () => {
    const start = await site.open('/', { '/': link('/old'), '/old': redirect('/places/7/edit') });
    site.takeRequests();
    const { urls, length } = await site.app.click('a');
    assert.deepEqual([urls, length], [['/', '/places/7/edit'], start.length + 1]);
    assert.deepEqual(site.takeRequests(), ['GET /old', 'GET /places/7/edit']);
    assert.deepEqual(await site.run(() => [nav.visible.length, nav.current.redirectedFrom]), [
      2,
      '/old',
    ]);
  });

  it("is checked by the final destination's guard", async () => {
    const script = `document.querySelector('[presentation]').guard = () => false;`;
    await site.open('/', { '/old': redirect('/places/7/edit') }, { script });
    assert.deepEqual((await site.navigate('/old')).urls, ['/']);
  });

  it('can end at a destination that is not fetched, or add a trailing slash', async () => {
    await site.open('/', { '/old': redirect('/local'), '/a': redirect('/a/') });
    assert.deepEqual((await site.navigate('/old')).urls, ['/', '/local']);
    assert.equal(await site.text(), 'Local');
    assert.equal((await site.navigate('/a')).address, `${site.origin}/site/a/`);
  });

  it('back to the current page redraws that, and pushes nothing', async () => {
    let likes = 0;
    await site.open('/', {
      '/': () => `${likes}`,
      '/like': (context) => (likes++, redirect('/')(context)),
    });
    site.takeRequests();
    assert.deepEqual((await site.navigate('/like')).urls, ['/']);
    assert.equal(await site.text(), '1');
    assert.deepEqual(site.takeRequests(), ['GET /like', 'GET /']);
  });

  it('of a parent that is fetched on the way back replaces that parent', async () => {
    const routes = { '/c': { attributes: 'parent="/b"' }, '/b': redirect('/sign-in') };
    await site.open('/c', routes);
    await site.run(() => nav.back());
    assert.deepEqual((await site.app.settled()).urls, ['/', '/sign-in']);
    assert.deepEqual(site.takeRequests(), ['GET /c', 'GET /b', 'GET /sign-in']);
  });

  it('of a parent to its own path keeps the entry, even beneath a sheet', async () => {
    const routes = { '/places/7/edit': { attributes: 'parent="/a"' }, '/a': redirect('/a/?x') };
    const { urls } = await site.open('/places/7/edit', routes);
    assert.deepEqual(urls, ['/', '/a/?x', '/places/7/edit']);
    assert.equal(await site.run(() => nav.visible[0].element.textContent), '/a/?x');
  });
});

describe('what works on other screens', () => {
  it('a sheet is closed by a link to the page beneath it, and by no other', async () => {
    const links = link('/places/7', 'id="cancel"') + link('/places/7?map', 'id="map"');
    await site.open('/', { '/places/7/edit': links });
    await site.navigate('/places/7');
    await site.navigate('/places/7/edit');
    site.takeRequests();
    assert.deepEqual((await site.app.click('#cancel')).urls, ['/', '/places/7']);
    assert.deepEqual(site.takeRequests(), []);

    await site.navigate('/places/7/edit');
    assert.deepEqual((await site.app.click('#map')).urls, ['/', '/places/7', '/places/7?map']);
  });

  it('tabs keep their own stacks, at the URLs that the server has', async () => {
    await site.open('/places/', {}, { destinations: TABS });
    await site.navigate('/places/7/');
    await site.run(() => nav.selectTab('/saved'));
    assert.deepEqual((await site.app.settled()).urls, ['/saved/']);
    await site.run(() => nav.selectTab('/places'));
    assert.deepEqual((await site.app.settled()).urls, ['/places/', '/places/7/']);
    assert.deepEqual(site.takeRequests(), ['GET /places/', 'GET /places/7/', 'GET /saved/']);
  });

  it("a tab's link has the URL of its first page, as the server spells it", async () => {
    const destinations = TABS.replace('route="/saved/"', 'route="/saved" start="/saved/all/"');
    await site.open('/places/', {}, { destinations, before: '<nav-bar></nav-bar>' });
    const paths = await site.until(() => {
      const links = document.querySelector('nav-bar').shadowRoot.querySelectorAll('a');
      return links.length && [...links].map(({ pathname }) => pathname);
    });
    assert.deepEqual(paths, ['/site/places/', '/site/saved/all/']);
  });

  it('a screen that keep has freed is rebuilt with no request', async () => {
    await site.open('/', {}, { host: 'transition="none" keep="0"' });
    for (const url of ['/a', '/b', '/c']) await site.navigate(url);
    assert.equal(await site.run(() => document.querySelectorAll('nav-page').length), 2);
    site.takeRequests();
    await site.app.go(-2);
    assert.equal(await site.text(), '/a');
    await site.app.go(-1);
    assert.equal(await site.text(), '/');
    assert.deepEqual(site.takeRequests(), []);
  });

  it(
    'a reload restores the stack and the scroll position',
    { skip: without.includes('storage') },
    async () => {
      await site.open('/', { '/b': TALL });
      await site.navigate('/a');
      await site.navigate('/b');
      await site.run(() => scrollTo(0, 700));
      site.takeRequests();
      assert.deepEqual((await site.app.reload()).urls, ['/', '/a', '/b']);
      assert.equal(await site.run(() => scrollY), 700);
      await site.app.go(-1);
      assert.deepEqual(site.takeRequests(), ['GET /b', 'GET /a']);
    },
  );

  it('a change of arguments fetches the page again, and answers that come late are dropped', async () => {
    const slow = gate();
    const destinations = '<nav-destination route="/" args="q: string?" fetch></nav-destination>';
    const routes = { '/': ({ query }) => (query.q === 'slow' ? slow : `Results for ${query.q}`) };
    await site.open('/', routes, { destinations });
    await site.run(() => nav.current.setArgs({ q: 'slow' }));
    await site.run(() => nav.current.setArgs({ q: 'fast' }));
    await site.app.settled();
    slow.open('Results for slow');
    await site.run(() => fetch('/outside.html').then(() => {}));
    assert.equal(await site.text(), 'Results for fast');
  });

  it("the app bar shows the page's label and actions, and a card grows into its page", async () => {
    const routes = {
      '/': '<container-transform route="/a" style="width: 200px; height: 100px">Card</container-transform>',
      '/a': {
        attributes: 'label="Lisbon"',
        content: '<nav-action label="Edit" icon="edit" route="/places/7/edit"></nav-action>',
      },
    };
    await site.open('/', routes, { before: '<nav-app-bar></nav-app-bar>', host: '' });
    await site.run(() =>
      host.addEventListener('naventer', () => queueMicrotask(() => host.run.pause()), {
        once: true,
      }),
    );
    await site.app.press('container-transform');
    await site.until(() => host.run?.ready.then(() => true));
    const isContainer = () =>
      document
        .getAnimations()
        .concat(host.shadowRoot.getAnimations())
        .some(({ effect }) => effect.getKeyframes().some((frame) => 'clipPath' in frame));
    assert.ok(await site.run(isContainer));
    await site.run(() => host.run.finish());
    await site.app.settled();
    assert.match(
      await site.run(() => document.querySelector('nav-app-bar').shadowRoot.textContent),
      /Lisbon/,
    );
    await site.run(() => $('nav-action').standIn.click());
    assert.equal((await site.app.settled()).urls.at(-1), '/places/7/edit');
  });
});
