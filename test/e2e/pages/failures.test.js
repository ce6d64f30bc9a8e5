import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { cutOff, redirect, useSite } from '../../support/page-site.js';

/* global $, nav */
const site = useSite();
const respond =
  (type, body, headers = {}) =>
  (context) => {
    context.set(headers);
    context.type = type;
    context.body = body;
  };
const version = (name) => `<meta name="segue-version" content="${name}">`;
const isBrowserLoad = ({ headers }) => !headers['segue-request'];
const START = { '/start': '<a href="/site/other">Go</a>' };

/** Follows a link from the second screen, waits for another document, and goes back to the app. */
async function leaveAndReturn(routes, isThere, shared) {
  await site.open('/', { ...START, ...routes }, shared);
  await site.navigate('/start');
  await site.app.press('a');
  await site.until(isThere);
  await site.app.leave(-1);
  assert.deepEqual((await site.app.settled()).urls, ['/', '/start']);
  assert.equal(await site.text(), 'Go');
}

describe('a response that no screen can show', () => {
  const isAtOther = () => location.pathname === '/site/other' && !window.host?.nav;
  const RESPONSES = {
    'has no <nav-page>': respond('html', '<title>Admin</title><h1>Admin</h1>'),
    'is not HTML': respond('text', '<nav-page>Text</nav-page>'),
    'is empty': respond('html', ''),
    'ends before its <nav-page> does': respond('html', '<nav-page>Half'),
  };
  for (const [name, route] of Object.entries(RESPONSES)) {
    it(`is loaded by the browser if it ${name}, and Back returns to the app`, () =>
      leaveAndReturn({ '/other': route }, isAtOther));
  }

  it('is loaded by the browser if it is over 10 MB', async () => {
    const large = (context, request) =>
      respond(
        'html',
        isBrowserLoad(request) ? 'Large' : `<nav-page>${'x'.repeat(10_000_000)}</nav-page>`,
      )(context);
    await leaveAndReturn({ '/other': large }, isAtOther);
  });

  it('is loaded by the browser if it redirects out of the base', () =>
    leaveAndReturn(
      { '/other': (context) => context.redirect('/outside.html') },
      () => document.title === 'Outside',
    ));

  it('is loaded by the browser if it redirects to another origin, which is never fetched', async () => {
    const requests = [];
    const other = createServer((request, response) => {
      requests.push(
        `${request.method} ${request.url} ${request.headers['sec-fetch-mode'] ?? 'navigate'}`,
      );
      response.writeHead(200, {
        'content-type': 'text/html',
        'access-control-allow-origin': '*',
        'access-control-allow-headers': '*',
      });
      response.end(
        '<title>Foreign</title><link rel="icon" href="data:,"><nav-page>Foreign</nav-page>',
      );
    });
    await once(other.listen(0, '127.0.0.1'), 'listening');
    try {
      const url = `http://127.0.0.1:${other.address().port}/page`;
      await leaveAndReturn(
        { '/other': redirect(url) },
        () => document.title === 'Foreign' && !window.host,
      );
      assert.deepEqual(requests, ['GET /page navigate']);
    } finally {
      other.closeAllConnections();
      other.close();
    }
  });

  it('is loaded by the browser if its redirects never end', async () => {
    // The browser's own error page cannot be driven, so its request gets a page instead.
    const loop = (context, request) =>
      (isBrowserLoad(request) ? respond('html', 'Too many redirects') : redirect('/other'))(
        context,
      );
    await leaveAndReturn({ '/other': loop }, isAtOther);
  });

  it('leaves the app as it is if the browser has nothing to show either', async () => {
    const noContent = (context) => void (context.status = 204);
    await site.open('/', { '/nothing': noContent });
    assert.deepEqual((await site.navigate('/nothing')).urls, ['/']);
    assert.deepEqual((await site.navigate('/a')).urls, ['/', '/a']);
  });

  it('is loaded by the browser in place of a parent, and Back goes on from there', async () => {
    let isGone = false;
    const parent = (context) => (isGone ? respond('html', '<title>Admin</title>')(context) : 'B');
    await site.open('/', { '/b': parent });
    for (const url of ['/a', '/b', '/c']) await site.navigate(url);
    await site.app.reload();
    isGone = true;
    await site.run(() => history.back());
    await site.until(() => document.title === 'Admin');
    await site.app.leave(-1);
    await site.until(() => nav.current.url === '/a');
    await site.app.settled();
    assert.equal(await site.text(), '/a');
  });

  it('is an error, and no endless reload, if the document itself has no <nav-page>', async () => {
    const shell = site.layout('/', '').replace(/<nav-page.*<\/nav-page>/, '');
    await site.open('/', { '/': respond('html', shell) });
    assert.match(
      await site.run(() => nav.current.error.message),
      /status 200, is not HTML with a <nav-page>/,
    );
    assert.deepEqual(await site.takeErrors(), ['load-failed']);
    assert.deepEqual(site.takeRequests(), ['GET /', 'GET /']);
  });
});

describe('a new version', () => {
  it('is loaded by the browser, and the same version is not', async () => {
    const routes = {
      '/same': { head: version(' 1 ') },
      '/other': { head: version('2'), content: 'New' },
    };
    const isNew = () => document.querySelector('[name=segue-version]').content === '2';
    await leaveAndReturn(routes, isNew, { head: version('1') });
    site.takeRequests();
    await site.navigate('/same');
    assert.deepEqual(site.requests.map(isBrowserLoad), [false]);
  });
});

describe('no response', () => {
  it("shows the destination's error template, from which a link tries again", async () => {
    const destinations = `<nav-destination route="/*path" fetch>
      <template data-error>No [[path]]. <a href="">Retry</a></template></nav-destination>`;
    const routes = { '/a': cutOff };
    await site.open('/', routes, { destinations });
    assert.deepEqual((await site.navigate('/a')).urls, ['/', '/a']);
    assert.equal(await site.text(), 'No a. Retry');
    assert.equal(await site.run(() => nav.current.error.code), 'load-failed');
    await site.app.click('a');
    assert.deepEqual(await site.takeErrors(), ['load-failed', 'load-failed']);

    routes['/a'] = 'Here';
    assert.deepEqual((await site.app.click('a')).urls, ['/', '/a']);
    assert.deepEqual([await site.text(), await site.run(() => !nav.current.error)], ['Here', true]);
    assert.ok(await site.run(() => nav.current.element.contains(document.activeElement)));
  });

  it('shows a plain message by default, leaves Back working, and tries again when back online', async () => {
    const routes = { '/': '<input aria-label="Note">', '/a': cutOff };
    await site.open('/', routes);
    await site.type('input', 'Kept');
    await site.navigate('/a');
    assert.match(await site.run(() => $('[role=alert]').textContent), /did not load/);
    assert.equal(await site.run(() => document.title), 'Page not loaded');
    await site.app.go(-1);
    assert.equal(await site.run(() => $('input').value), 'Kept');
    await site.app.go(1);
    assert.deepEqual(await site.takeErrors(), ['load-failed', 'load-failed']);

    routes['/a'] = 'Here';
    await site.run(() => dispatchEvent(new Event('online')));
    await site.app.settled();
    assert.deepEqual([await site.text(), await site.run(() => document.title)], ['Here', '/a']);
  });

  it('keeps the page that is there when it is a reload that fails', async () => {
    const routes = { '/': 'Old' };
    await site.open('/', routes);
    routes['/'] = cutOff;
    assert.equal(await site.run(() => nav.current.reload()), false);
    assert.deepEqual([await site.text(), await site.takeErrors()], ['Old', ['load-failed']]);
  });

  it('is what a server that stalls comes to, after 30 seconds', async () => {
    await site.open('/', { '/a': () => new Promise(() => {}) });
    await site.run(() => {
      const { setTimeout } = window;
      window.setTimeout = (callback, delay) => setTimeout(callback, delay === 30_000 ? 50 : delay);
      nav.navigate('/a');
      window.setTimeout = setTimeout;
    });
    await site.app.settled();
    assert.match(await site.run(() => nav.current.error.message), /no answer in 30 seconds/);
    assert.deepEqual(await site.takeErrors(), ['load-failed']);
  });
});

describe('mistakes in the markup', () => {
  it('a host with hash URLs says that it needs a base', async () => {
    await site.open('/', {}, { host: 'history="hash"' });
    assert.match(
      await site.run(() => window.navErrors.splice(0).join()),
      /uses hash URLs.*base="\/"/,
    );
  });

  it('a missing entry point, and a page outside the host, are warned of, and links still work', async () => {
    const speedUp = `const { setTimeout } = window;
      window.setTimeout = (callback, delay) => setTimeout(callback, delay === 5000 ? 0 : delay);`;
    const html = site
      .layout('/', {
        content: '<a href="/outside.html">Go</a>',
        before: '<nav-page></nav-page>',
        script: speedUp,
      })
      .replace('/src/index.ts', '/src/elements/nav-host/define.ts');
    await site.open('/', { '/bare': respond('html', html) });
    await site.app.leave(`${site.origin}/site/bare`);
    await site.until(() => window.warnings.length === 2);
    assert.match(await site.run(() => window.warnings.join()), /outside every host.*nav-page\.js/);
    await site.app.press('a');
    await site.until(() => document.title === 'Outside');
  });

  it('an open tag that pulls the tab bar into the page is warned of', async () => {
    const html = `${site.layout('/', '<p>Open')}<nav-bar></nav-bar>`;
    await site.open('/open', { '/open': respond('html', html) });
    await site.until(() => window.warnings.some((text) => /inside a <nav-page>.*Close/.test(text)));
  });

  it('a bare * says that links do not lead to it', async () => {
    await site.open(
      '/',
      {},
      {
        destinations:
          '<nav-destination route="/" fetch></nav-destination><nav-destination route="*" fetch></nav-destination>',
      },
    );
    await site.until(() => window.navErrors.length);
    assert.match(await site.run(() => window.navErrors.splice(0).join()), /route="\/\*path"/);
  });
});
