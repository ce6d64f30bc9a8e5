import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { driveApp } from '../../support/app-driver.js';
import { without } from '../../support/browsers/without.js';
import { openSite, until } from '../../support/site.js';
import { appPage, isAt, SCREENS } from './pages.js';

const TABS = `<nav-graph tab route="/a"><nav-destination route="/a">A</nav-destination></nav-graph>`;
/** Another router, which takes the state for itself as the page loads and on each traversal. */
const OTHER_ROUTER = `const claim = () => history.replaceState({ router: true }, '', location.href);
  claim();
  addEventListener('popstate', claim);`;
/** Leaves the records that a tap on a link does, if it comes before the app has run. */
const FOLLOW_LINK = `history.pushState(null, '', '#/b');`;
/** Follows the URL as the app router of Next.js does, and writes it again on each traversal. */
const NEXT_ROUTER = `const router = (window.router = { url: location.href, isRendering: false });
  history.replaceState({ ...history.state, __NA: true }, '', location.href);
  for (const name of ['pushState', 'replaceState']) {
    const write = history[name].bind(history);
    history[name] = (state, title, url) => {
      if (!state?.__NA) router.url = url;
      write({ ...state, __NA: true }, title, url);
    };
  }
  addEventListener('popstate', () => {
    router.isRendering = true;
    history.replaceState(history.state, '', (router.url = location.href));
    router.isRendering = false;
  });`;
const NEEDS_STORAGE = { skip: without.includes('storage') };

let site, page, app;
before(async () => {
  site = await openSite({
    pages: {
      '/hash.html': appPage('', SCREENS),
      '/late.html': appPage('', SCREENS, FOLLOW_LINK),
      '/router.html': appPage('', SCREENS, OTHER_ROUTER),
      '/next.html': appPage('', SCREENS, NEXT_ROUTER),
      '/app*': appPage('base="/app"', SCREENS),
      '/start*': appPage('base="/start" start="/a"', SCREENS),
      '/tabs*': appPage('base="/tabs"', TABS),
    },
  });
  ({ page } = site);
  app = driveApp(page);
});
after(() => site.close());

const reaches = (urls, address) => until(page, isAt, urls, address ?? urls.at(-1));
const run = (script, ...args) => page.evaluate(script, ...args);
const navigate = (url) => run((to) => window.nav.navigate(to), url);
async function open(path) {
  await app.leave(`${site.origin}/blank.html`);
  await app.leave(site.origin + path);
  await until(page, () => window.isReady);
}
async function openDraft(path) {
  await open(path);
  await page.mouse.click(300, 300);
  await navigate('/a');
  await run(() => window.nav.current.setState({ draft: 'kept' }));
  await navigate('/b');
}
async function expectDraft() {
  await reaches(['/', '/a', '/b']);
  assert.deepEqual(await run(() => window.nav.stack[1].state), { draft: 'kept' });
}

describe('history beside other scripts', () => {
  afterEach(async () => assert.deepEqual(await run(() => window.errors), []));

  it('loses nothing when a script drops the state', async () => {
    await openDraft('/app/');
    await run(() => history.replaceState(null, '', location.href));
    await navigate('/c');
    await app.go(-1);
    await expectDraft();
  });

  it('keeps its place beside a router that listens first', async () => {
    await openDraft('/router.html');
    await navigate('/c');
    await app.go(-1);
    await expectDraft();
    assert.equal(await run(() => history.state.router), true);
    assert.deepEqual((await app.go(-1)).urls, ['/', '/a']);
    assert.deepEqual((await app.go(2)).urls, ['/', '/a', '/b', '/c']);
  });

  it('restores a reload whose record that router has erased', NEEDS_STORAGE, async () => {
    await openDraft('/router.html');
    await app.leave('reload');
    await expectDraft();
    assert.deepEqual((await app.go(-1)).urls, ['/', '/a']);
  });

  it("leaves a lightbox's record to the lightbox, and pops past it", async () => {
    await openDraft('/app/');
    await run(() => history.pushState({ photo: 7 }, '', '/photos/7'));
    await navigate('/c');
    await run(() => window.nav.back());
    await reaches(['/', '/a', '/b'], '/photos/7');
    assert.equal(await run(() => history.state.photo), 7);
    await run(() => window.nav.back());
    await reaches(['/', '/a']);
    assert.deepEqual((await app.go(-1)).urls, ['/']);
  });

  it('keeps a query for the start, and lets it stay gone once removed', async () => {
    await open('/start/?code=x');
    await reaches(['/a?code=x']);
    await run(() => {
      history.replaceState(history.state, '', location.pathname);
      window.nav.current.setState({ isSignedIn: true });
    });
    await reaches(['/a']);
  });

  it('keeps a fragment for the start, with either kind of URL', async () => {
    await open('/start/#access_token=x');
    await reaches(['/a#access_token=x']);
    await run(() => history.replaceState(null, '', '/start/'));
    await reaches(['/a']);
    await open('/hash.html#access_token=x');
    await reaches(['/'], '/hash.html#access_token=x');
  });

  it('opens the first tab quietly when / has no route', async () => {
    await open('/tabs/');
    await reaches(['/a']);
  });

  it('goes back to the start from a link that was followed before the app ran', async () => {
    await app.leave(`${site.origin}/blank.html`);
    await app.leave(`${site.origin}/late.html`);
    await reaches(['/', '/b']);
    await run(() => history.back());
    await reaches(['/']);
  });
});

describe('beside the router of Next.js', () => {
  it('tells it of a replaced URL, and changes nothing while it renders', async () => {
    await open('/next.html');
    await page.mouse.click(300, 300);
    await navigate('/a');
    await reaches(['/', '/a']);
    await until(page, () => Object.hasOwn(history, 'go'));
    await run(() => window.nav.navigate('/b', { replace: true }));
    await reaches(['/', '/b']);
    const heard = await run(() => [new URL(window.router.url).hash, history.state.__NA]);
    assert.deepEqual(heard, ['#/b', true]);

    await run(() => {
      addEventListener('navchange', () => (window.wasRendering = window.router.isRendering), true);
      history.back();
    });
    await reaches(['/']);
    assert.equal(await run(() => window.wasRendering), false);
  });
});
