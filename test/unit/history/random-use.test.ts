import { expect } from 'chai';
import fc from 'fast-check';
import { placeId } from '../../../src/navigation/entries/steps.js';
import { FakeBrowser, loadApp, OTHER_SITE } from './fake-browser.js';

const DESTINATIONS = [
  ...['/a', '/b'].map((route) => ({
    route,
    tab: true,
    destinations: [{ route }, { route: `${route}/:id`, args: 'q: string?' }],
  })),
  { route: '/free' },
  { route: '/ask', presentation: 'dialog' },
  { route: '/filter', presentation: 'sheet' },
];
const url = fc.constantFrom('/a', '/a/1', '/a/2', '/b', '/b/1', '/free', '/ask', '/filter');
const move = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const key = fc.constantFrom('x', 'y');
const change = fc.oneof(
  key.map((q) => ({ args: { q } })),
  fc.tuple(key, fc.nat(3)).map(([name, value]) => ({ state: { [name]: value } })),
);
const script = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: move('push', url) },
    { weight: 3, arbitrary: move('go', fc.constantFrom(-1, -1, -1, 1, 1, -2, 2, -3)) },
    { weight: 3, arbitrary: move('wait', fc.constantFrom(0, 5, 20, 300, Infinity, Infinity)) },
    move('replace', url),
    move('popUpTo', url, fc.oneof(url, fc.constant('*')), fc.boolean()),
    move('back'),
    move('up'),
    move('tab', fc.constantFrom('/a', '/b')),
    move('setStack', fc.array(url, { minLength: 1, maxLength: 3 })),
    move('setArgs', fc.constantFrom('x', 'y')),
    { weight: 3, arbitrary: move('step', change) },
    move('removeStep', fc.nat(), key),
    move(
      'guard',
      fc.constantFrom('allow', 'allow', 'veto', 'redirect'),
      fc.constantFrom(0, 30, 400),
    ),
    move('reload', fc.constantFrom(undefined, undefined, 'blocked')),
    move('fragment'),
    move('typed', url),
    move('iframe'),
  ),
  { maxLength: 40, size: 'max' },
);
const quirks = fc.record({
  cap: fc.constantFrom(Infinity, 6),
  writeLimit: fc.constantFrom(Infinity, Infinity, 8),
  silent: fc.boolean(),
  writesCancel: fc.boolean(),
  hasNavigationApi: fc.boolean(),
});

describe('history under random use', function () {
  // These take a few seconds, and several times that on a machine that is busy.
  this.timeout(60_000);

  it('always settles with the address bar on the current entry', async () => {
    const property = fc.asyncProperty(
      fc.constantFrom('hash', 'path'),
      quirks,
      script,
      async (mode, quirk, list) => {
        const browser = new FakeBrowser(mode === 'hash' ? '/#/a' : '/app/a', quirk);
        let app = loadApp(browser, DESTINATIONS, { mode });
        let unguard;
        const verdicts = {
          allow: () => true,
          veto: () => false,
          redirect: ({ to }) => to.url === '/free' || '/free',
        };
        const act = {
          push: (to) => app.nav.navigate(to),
          replace: (to) => app.nav.navigate(to, { replace: true }),
          popUpTo: (to, popUpTo, inclusive) => app.nav.navigate(to, { popUpTo, inclusive }),
          back: () => app.nav.back(),
          up: () => app.nav.up(),
          tab: (tab) => app.nav.selectTab(tab),
          setStack: (urls) => app.nav.setStack(urls),
          setArgs: (q) => app.nav.current.setArgs({ q }),
          step: (change) => app.nav.current.step(change),
          removeStep: (at, key) => app.nav.stack[at % app.nav.stack.length].undoStepThatSet(key),
          go: (delta) => browser.go(delta),
          fragment: () => browser.enterHash('#part'),
          typed: (to) => mode === 'hash' && browser.enterHash(`#${to}`),
          iframe: () => browser.addFrameRecord(),
          guard(verdict, delay) {
            unguard?.();
            unguard = app.nav.guard((change) =>
              delay
                ? new Promise((done) =>
                    browser.setTimer(delay, () => done(verdicts[verdict](change))),
                  )
                : verdicts[verdict](change),
            );
          },
          reload(fault) {
            browser.storageFault = fault;
            expect(app.errors).to.eql([]);
            app = app.reload();
          },
        };

        for (const [name, ...args] of [...list, ['wait', Infinity]]) {
          if (name !== 'wait') act[name](...args);
          else await browser.pass(args[0]);
          if (app.address === OTHER_SITE) break;
          if (args[0] !== Infinity) continue;
          // With hash URLs, a page that is loaded at a bare fragment shows the start, and keeps it.
          const address = app.address ?? '/a';
          const [shown, current] = [address, app.nav.current.url].map((u) => u.split('#')[0]);
          expect(shown).to.equal(current);
          expect(app.nav.pending).to.equal(null);
        }
        expect(app.errors).to.eql([]);
      },
    );
    await fc.assert(property, { seed: 20261224, numRuns: 1500, includeErrorInReport: true });
  });

  it('makes Back the exact undo of pushes, steps and tab switches, and Forward their redo', async () => {
    const moves = fc.array(
      fc.oneof(
        move('navigate', url),
        move('selectTab', fc.constantFrom('/a', '/b')),
        move('step', change),
      ),
      { maxLength: 12 },
    );
    const jumps = fc.array(fc.nat(), { maxLength: 4 });
    const property = fc.asyncProperty(moves, fc.nat(12), jumps, async (list, reloadAt, targets) => {
      const browser = new FakeBrowser('/#/a');
      let app = loadApp(browser, DESTINATIONS);
      const view = () => app.nav.stack.map(({ url, state }) => [url, state]);
      const seen = [view()];
      const places = [placeId(app.nav.current.place)];
      for (const [name, target] of list) {
        // These two would pop: the current tab again, and a screen from an overlay.
        const isOverlaid = app.nav.visible.length > 1;
        if (name === 'step') app.nav.current.step(target);
        else if (name === 'selectTab' ? target === app.nav.currentTab : isOverlaid) continue;
        else await app.nav[name](target);
        seen.push(view());
        places.push(placeId(app.nav.current.place));
      }
      expect(browser.length).to.equal(seen.length + 1);
      for (const [delta, stacks] of [
        [-1, seen.toReversed()],
        [1, seen],
      ]) {
        for (const [count, stack] of stacks.slice(1).entries()) {
          if (count === reloadAt) app = app.reload();
          await app.go(delta);
          expect(view()).to.eql(stack);
        }
      }
      for (const index of targets.map((target) => target % seen.length)) {
        // A jump skips a record that would show the same thing again.
        if (places[index] === places[browser.position - 1]) continue;
        await app.go(index + 1 - browser.position);
        expect(view()).to.eql(seen[index]);
      }
    });
    await fc.assert(property, { seed: 20261224, numRuns: 300 });
  });
});
