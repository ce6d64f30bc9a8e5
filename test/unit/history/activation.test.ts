import { expect } from 'chai';
import { FakeBrowser, loadApp, OTHER_SITE } from './fake-browser.js';

const DESTINATIONS = [
  ...['/', '/form', '/a', '/b', '/c'].map((route) => ({ route })),
  { route: '/discard', presentation: 'dialog' },
];

describe('history without user activation', () => {
  let browser, app;
  const open = (quirks = {}, options = {}) => {
    browser = new FakeBrowser('/#/', quirks);
    app = loadApp(browser, DESTINATIONS, options);
  };
  const openUntouched = (options) => open({ hasBeenActive: false }, options);
  const push = async (...urls) => {
    for (const url of urls) await app.nav.navigate(url);
    await browser.pass();
  };
  const expectAt = (...urls) => {
    expect([app.urls, app.address]).to.eql([urls, urls.at(-1)]);
    expect(browser.isSkippable).to.equal(false);
  };
  async function openFormThatAsks() {
    open();
    await push('/form');
    app.nav.current.beforeLeave(() => {
      app.nav.navigate('/discard');
      return false;
    });
  }

  it('lets each Back open or close the dialog of a guard', async () => {
    await openFormThatAsks();
    for (let round = 0; round < 2; round++) {
      await browser.press(-1);
      expectAt('/', '/form', '/discard');
      await browser.press(-1);
      expectAt('/', '/form');
    }
  });

  it('makes the deferred pushes at the next tap, before the tap has any other effect', async () => {
    await openFormThatAsks();
    await browser.press(-1);
    browser.tap();
    const hashes = browser.records.slice(1).map(({ href }) => new URL(href).hash);
    expect(hashes).to.eql(['#/', '#/form', '#/discard']);
    expectAt('/', '/form', '/discard');
  });

  it('reuses the records ahead for pushes that follow a Back, and Back undoes each', async () => {
    open();
    await push('/form');
    await browser.press(-1);
    await push('/a', '/b', '/c');
    expectAt('/', '/a', '/b', '/c');
    expect(browser.length).to.equal(3);
    for (const urls of [['/', '/a', '/b'], ['/', '/a'], ['/']]) {
      await browser.press(-1);
      expectAt(...urls);
    }
  });

  it('follows a redirect of Back without a push', async () => {
    open();
    await push('/a', '/b');
    app.nav.guard(({ to }) => (to.url === '/a' ? '/c' : true));
    await browser.press(-1);
    expectAt('/', '/c');
  });

  it('shows the address of a navigation in an untouched page, and pushes at the first tap', async () => {
    openUntouched();
    await push('/a', '/b');
    expectAt('/', '/a', '/b');
    browser.tap();
    await browser.press(-1);
    expectAt('/', '/a');
  });

  it("gives a script's own back() and forward() the records that they count on", async () => {
    openUntouched();
    await push('/a', '/b');
    await browser.scriptGo(-1);
    expect(app.urls).to.eql(['/', '/a']);
    await browser.scriptGo(1);
    expect(app.urls).to.eql(['/', '/a', '/b']);
  });

  it("pushes nothing for a script's back() that has a record to go to", async () => {
    await openFormThatAsks();
    await browser.press(-1);
    await browser.scriptGo(-1);
    expectAt('/', '/form');
  });

  it("lets a script's back() leave the app from its first screen", async () => {
    openUntouched();
    await browser.scriptGo(-1);
    expect(app.address).to.equal(OTHER_SITE);
  });

  it('never goes forward to a record that another site has taken', async () => {
    open();
    await push('/a', '/b');
    await browser.press(-1);
    browser.leaveForOtherSite();
    await browser.press(-1);
    browser.hasBeenActive = false;
    app = app.reload();
    await push('/c');
    expectAt('/', '/a', '/c');
    await browser.press(-1);
    expectAt('/', '/a');
  });

  for (const storageFault of [undefined, 'blocked']) {
    it(`keeps deferred pushes over a reload, with storage ${storageFault ?? 'working'}`, async () => {
      await openFormThatAsks();
      await browser.press(-1);
      Object.assign(browser, { hasBeenActive: false, storageFault });
      app = app.reload();
      await browser.pass();
      expectAt('/', '/form', '/discard');
      await browser.press(-1);
      expectAt('/', '/form');
    });
  }

  it('knows which pushes are missing after a reload on a record that has lost its mark', async () => {
    openUntouched();
    browser.scriptWrite('replace', 'text');
    await push('/a');
    app = app.reload();
    await app.nav.back();
    await browser.pass();
    expectAt('/');
  });

  it('waits for its code before a push', async () => {
    openUntouched({ isLate: true });
    app.nav.navigate('/a');
    await browser.pass(500);
    app.share();
    expectAt('/', '/a');
  });

  it('pushes after all if its code does not come', async () => {
    openUntouched({ isLate: true });
    await push('/a');
    expect([app.address, browser.length]).to.eql(['/a', 3]);
  });
});
