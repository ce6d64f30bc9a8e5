import { expect } from 'chai';
import fc from 'fast-check';
import { FakeBrowser, loadApp, OTHER_SITE } from './fake-browser.js';

const DESTINATIONS = [
  ...['/a', '/b'].map((route) => ({
    route,
    tab: true,
    destinations: [{ route }, { route: `${route}/:id` }],
  })),
  { route: '/free' },
  { route: '/ask', presentation: 'dialog' },
];
const SETTINGS = { seed: 20261229, numRuns: 400, includeErrorInReport: true };

const url = fc.constantFrom('/a', '/a/1', '/a/2', '/b', '/b/1', '/free');
const state = fc.constantFrom(null, {}, { mine: 1 }, 'copy', 'text');
const move = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const step = move('step', fc.constantFrom('x', 'y', undefined));
const movesOf = (...moves) => fc.array(fc.oneof(...moves), { maxLength: 30, size: 'max' });
const setUp = fc.record({
  mode: fc.constantFrom('hash', 'path'),
  hasBeenActive: fc.boolean(),
  hasNavigationApi: fc.boolean(),
});

/** Opens the app, and returns the things that a user, the app and other scripts can do to it. */
function openPage({ mode, ...quirks }) {
  const hrefOf = (to) => (mode === 'hash' ? `/#${to}` : `/app${to}`);
  const browser = new FakeBrowser(hrefOf('/a'), quirks);
  const stateFor = (value) => (value === 'copy' ? browser.state : value);
  let unguard;
  const page = {
    browser,
    app: loadApp(browser, DESTINATIONS, { mode }),
    tap: () => browser.tap(),
    press: (delta) => browser.press(delta),
    navigate: (to, options) => page.app.nav.navigate(to, options),
    step: (q) => page.app.nav.current.step({ args: { q } }),
    pop: () => page.app.nav.back(),
    tab: (tab) => page.app.nav.selectTab(tab),
    setStack: (urls) => page.app.nav.setStack(urls),
    overwrite: (value) => browser.scriptWrite('replace', stateFor(value)),
    write: (type, value, to) => browser.scriptWrite(type, stateFor(value), hrefOf(to)),
    guard(verdict) {
      const { nav } = page.app;
      const ask = () => (nav.navigate('/ask'), false);
      const guards = {
        allow: () => true,
        veto: () => false,
        redirect: ({ to }) => to.url === '/free' || '/free',
        ask: ({ from, to }) => [from.url, to.url].includes('/ask') || ask(),
      };
      unguard?.();
      unguard = nav.guard(guards[verdict]);
    },
    reload(keepsActivation) {
      browser.hasBeenActive &&= keepsActivation;
      page.app = page.app.reload();
    },
    /** Makes a move, lets it settle, and returns whether the user is still in the app. */
    async make([name, ...args]) {
      page[name](...args);
      await browser.pass();
      if (page.app.address === OTHER_SITE) return false;
      expect(page.app.address).to.equal(page.app.nav.current.url);
      expect(page.app.errors).to.eql([]);
      return true;
    },
  };
  return page;
}

const APP_MOVES = [
  { weight: 3, arbitrary: move('navigate', url) },
  { weight: 3, arbitrary: move('press', fc.constantFrom(-1, -1, -1, 1, -2)) },
  move('navigate', url, fc.constantFrom({ replace: true }, { popUpTo: '/a' })),
  move('pop'),
  { weight: 2, arbitrary: step },
  move('tab', fc.constantFrom('/a', '/b')),
  move('setStack', fc.array(url, { minLength: 1, maxLength: 3 })),
  move('guard', fc.constantFrom('allow', 'veto', 'redirect', 'ask')),
  move('reload', fc.boolean()),
  move('tap'),
  move('overwrite', state),
];

describe('shared history under random use', function () {
  this.timeout(60_000);

  it('never makes its records skippable, and never leaves the app by itself', async () => {
    const property = fc.asyncProperty(setUp, movesOf(...APP_MOVES), async (options, moves) => {
      const page = openPage(options);
      for (const next of moves) {
        const isInApp = await page.make(next);
        expect(page.browser.isSkippable).to.equal(false);
        if (!isInApp) return void expect(next[0]).to.equal('press');
      }
    });
    await fc.assert(property, SETTINGS);
  });

  it('keeps the address on the current entry, whatever URLs other scripts write', async () => {
    const to = fc.oneof(
      url,
      url.map((path) => `${path}?q=1`),
    );
    const write = {
      weight: 4,
      arbitrary: move('write', fc.constantFrom('push', 'replace'), state, to),
    };
    const property = fc.asyncProperty(
      setUp,
      movesOf(...APP_MOVES, write),
      async (options, moves) => {
        const page = openPage(options);
        for (const next of moves) {
          if (!(await page.make(next))) return void expect(next[0]).to.equal('press');
        }
      },
    );
    await fc.assert(property, SETTINGS);
  });

  it('makes each Back undo one push or step, with or without activation and meddling', async () => {
    const mergeable = fc.constantFrom(null, {}, { mine: 1 }, 'copy');
    const moves = movesOf(
      { weight: 3, arbitrary: move('navigate', url) },
      { weight: 3, arbitrary: move('press', fc.constant(-1)) },
      move('tap'),
      move('reload', fc.boolean()),
      move('overwrite', mergeable),
      move('lightbox', mergeable),
      step,
    );
    const property = fc.asyncProperty(setUp, moves, async (options, list) => {
      const page = openPage(options);
      const { browser } = page;
      page.lightbox = (value) => {
        browser.tap();
        browser.scriptWrite('push', value === 'copy' ? browser.state : value);
      };
      const idsOf = () => page.app.nav.stack.map(({ id, url }) => id + url);
      const behind = [];
      for (const next of list) {
        const [name] = next;
        // From the page's first record, the browser's Back leaves whatever Segue does.
        if (name === 'press' && browser.position === 1) continue;
        const before = idsOf();
        expect(await page.make(next)).to.equal(true);
        if (['navigate', 'lightbox', 'step'].includes(name)) behind.push(before);
        else expect(idsOf()).to.eql(name === 'press' ? behind.pop() : before);
      }
    });
    await fc.assert(property, SETTINGS);
  });
});
