import { mock } from 'node:test';
import { expect } from 'chai';
import { route } from '../../../src/navigation/index.js';
import { createNav } from '../../../src/navigation/nav.js';
import { NavigatorCore } from '../../../src/navigation/navigator-core.js';
import { preloading } from '../../../src/navigation/preloading/lazy.js';
import { createScenario } from '../../../src/testing/index.js';
import { app, deferred, expectReject, graph, navOn, nextTask, slowGuard } from './helpers.js';

/** A `load` that waits for the test. `calls` holds each run with its `resolve` and `reject`. */
function slowLoad() {
  const calls = [];
  const load = (entry) => {
    calls.push({ entry, url: entry.url, signal: entry.signal, ...deferred() });
    return calls.at(-1).promise;
  };
  return { load, calls, urls: () => calls.map(({ url }) => url) };
}

/** A `load` that gives the number of its run. */
function countingLoad() {
  const load = async () => ++load.count;
  load.count = 0;
  return load;
}

const place = (load, options = {}) => ({ route: '/places/:id', args: 'id: int', load, ...options });

describe('nav.preload()', () => {
  before(() => preloading.load());
  afterEach(() => mock.timers.reset());

  it('runs load with the arguments, and the navigation has the data at once', async () => {
    const seen = [];
    const load = async ({ args, url, route, meta, data }) => {
      seen.push([args, url, route, meta, data]);
      return `Place ${args.id}`;
    };
    const nav = navOn(['/', place(load, { meta: { kind: 'place' } })]);
    await nav.preload('/Places/7/#map');
    expect(nav.current.url).to.equal('/');
    void nav.navigate('/places/7');
    expect(nav.current.data).to.equal('Place 7');
    expect(seen).to.eql([
      [{ id: 7 }, '/places/7#map', '/places/:id', { kind: 'place' }, undefined],
    ]);
  });

  it('takes a relative URL and a route(), and works through a scenario', async () => {
    const load = countingLoad();
    const about = route('/about');
    const nav = navOn(['/', { route: about, load }, place(load)], { start: '/places/1' });
    await nextTask();
    await createScenario(nav).preload('2');
    await nav.preload(about);
    void nav.navigate('/places/2');
    void nav.navigate(about);
    expect(nav.stack.map(({ data }) => data)).to.eql([1, 2, 3]);
  });

  it('loads once however often it is asked, and the result is used once', async () => {
    const load = countingLoad();
    const nav = navOn(['/', place(load)]);
    await Promise.all([nav.preload('/places/1'), nav.preload('/places/1')]);
    await nav.preload('/places/1');
    await nav.navigate('/places/1');
    expect([nav.current.data, load.count]).to.eql([1, 1]);
    await nav.back();
    await nav.navigate('/places/1');
    expect(load.count).to.equal(2);
  });

  it('hands over a load in flight, whose signal then ends with the entry', async () => {
    const { load, calls } = slowLoad();
    const nav = navOn(['/', place(load)]);
    const preloaded = nav.preload('/places/1');
    await nav.navigate('/places/1');
    calls[0].resolve('Lisbon');
    await Promise.all([preloaded, nav.current.loading]);
    expect([nav.current.data, calls.length, calls[0].signal.aborted]).to.eql(['Lisbon', 1, false]);
    await nav.back();
    expect(calls[0].signal.aborted).to.equal(true);
  });

  for (const when of ['before', 'after']) {
    it(`drops a load that fails ${when} the navigation, which loads by itself`, async () => {
      const { load, calls } = slowLoad();
      const { nav, errors } = app(['/', place(load)]);
      const preloaded = nav.preload('/places/1');
      if (when === 'after') await nav.navigate('/places/1');
      calls[0].reject(new TypeError('Failed to fetch'));
      await preloaded;
      if (when === 'before') await nav.navigate('/places/1');
      calls[1].resolve('Lisbon');
      await nav.current.loading;
      expect([nav.current.data, nav.current.error, errors]).to.eql(['Lisbon', undefined, []]);
      expect(calls[1].entry).to.equal(nav.current);
    });
  }

  it('does not load again for an entry that left before its preload failed', async () => {
    const { load, calls } = slowLoad();
    const nav = navOn(['/', place(load)]);
    void nav.preload('/places/1');
    await nav.navigate('/places/1');
    await nav.back();
    calls[0].reject(calls[0].signal.reason);
    await nextTask();
    expect(calls.length).to.equal(1);
  });

  it('keeps a result for 30 seconds, and then aborts it', async () => {
    mock.timers.enable({ apis: ['setTimeout', 'Date'] });
    const { load, calls } = slowLoad();
    const nav = navOn(['/', place(load)]);
    const preloads = [nav.preload('/places/1'), nav.preload('/places/2')];
    calls[0].resolve('Lisbon');
    await preloads[0];
    mock.timers.tick(29_999);
    await nav.navigate('/places/1');
    mock.timers.tick(1);
    await preloads[1];
    expect([nav.current.data, ...calls.map(({ signal }) => signal.aborted)]).to.eql([
      'Lisbon',
      false,
      true,
    ]);
    await nav.navigate('/places/2');
    expect(calls.length).to.equal(3);
  });

  it('goes by the clock when its timer is late, as after the device has slept', async () => {
    mock.timers.enable({ apis: ['Date'] });
    const load = countingLoad();
    const nav = navOn(['/', place(load)]);
    await nav.preload('/places/1');
    mock.timers.tick(30_000);
    await nav.navigate('/places/1');
    expect(load.count).to.equal(2);
  });

  it('runs four at a time, newest first, and evicts the oldest of more than ten', async () => {
    const { load, calls, urls } = slowLoad();
    const nav = navOn(['/', place(load)]);
    for (let id = 1; id <= 10; id++) void nav.preload(`/places/${id}`);
    expect(urls()).to.eql(['/places/1', '/places/2', '/places/3', '/places/4']);
    calls[3].resolve();
    await nextTask();
    expect(urls().slice(4)).to.eql(['/places/10']);

    void nav.preload('/places/11');
    expect(calls.filter(({ signal }) => signal.aborted)).to.eql([calls[0]]);
    expect(urls().slice(5)).to.eql(['/places/11']);
    // A navigation never waits for a preload's turn.
    await nav.navigate('/places/9');
    expect(calls.at(-1).entry).to.equal(nav.current);
    calls[1].resolve();
    await nextTask();
    expect(urls().slice(6)).to.eql(['/places/9', '/places/8']);
    for (let index = 0; index < calls.length; index++, await nextTask()) calls[index].resolve();
  });

  it('asks no guard, and runs no load behind the guard of a destination or graph', async () => {
    const load = countingLoad();
    const guard = () => expect.fail('A guard was asked.');
    const inner = graph('/admin/users', [{ route: '/admin/users/all', load }]);
    const nav = navOn([
      '/',
      place(load, { guard }),
      graph('/admin', [inner], { guard }),
      { route: '/open', load },
    ]);
    nav.guard(guard);
    await Promise.all([nav.preload('/places/1'), nav.preload('/admin/users/all')]);
    expect(load.count).to.equal(0);
    await nav.preload('/open');
    expect(load.count).to.equal(1);
  });

  it('skips a screen that is showing, being opened, or on top of its tab', async () => {
    const load = countingLoad();
    const nav = navOn([
      graph('/a', [{ route: '/a', load }], { tab: true }),
      graph('/b', [{ route: '/b', load }], { tab: true }),
      { route: '/sheet', presentation: 'sheet', load },
      place(load),
    ]);
    await nav.selectTab('/b');
    await nav.navigate('/sheet');
    nav.guard(slowGuard().guard);
    void nav.navigate('/places/1');
    await Promise.all(['/a', '/b', '/sheet#end', '/places/1'].map(nav.preload));
    expect(load.count).to.equal(3);
  });

  it('serves new arguments, but never a reload', async () => {
    const load = countingLoad();
    const nav = navOn(['/', '/over', place(load)]);
    await nav.navigate('/places/1');
    await nav.preload('/places/2');
    nav.current.setArgs({ id: 2 });
    expect(nav.current.data).to.equal(2);

    await nav.navigate('/over');
    await nav.preload('/places/2');
    await nav.back();
    await nav.current.reload();
    expect(nav.current.data).to.equal(4);
  });

  it('does nothing for a user who saves data', async () => {
    const original = Object.getOwnPropertyDescriptor(globalThis, 'navigator');
    const value = { connection: { saveData: true } };
    Object.defineProperty(globalThis, 'navigator', { value, configurable: true });
    const load = countingLoad();
    await navOn(['/', place(load)]).preload('/places/1');
    if (original) Object.defineProperty(globalThis, 'navigator', original);
    else delete globalThis.navigator;
    expect(load.count).to.equal(0);
  });

  it('rejects for a URL that matches nothing or is not in the app', async () => {
    const nav = navOn(['/', place(countingLoad())]);
    await expectReject(nav.preload('/plcaes/1'), 'no-route', 'No destination matches "/plcaes/1"');
    await expectReject(nav.preload('/places/x'), 'no-route', '"id" must be of type int');
    await expectReject(nav.preload('https://example.com/'), 'bad-url');
    await expectReject(nav.preload(undefined), 'bad-url');
  });

  describe('with a load that uses more of its entry', () => {
    it('stops it, leaves it to the navigation, and does not preload it again', async () => {
      let runs = 0;
      const load = async (entry) => {
        runs++;
        return entry.extras ?? 'from the server';
      };
      const { nav, errors } = app(['/', place(load)]);
      await nav.preload('/places/1');
      await nav.preload('/places/2');
      await nav.navigate('/places/1', { extras: 'from the list' });
      await nav.current.loading;
      expect([nav.current.data, runs, errors]).to.eql(['from the list', 2, []]);
    });

    it('aborts its signal, and drops what it returns after catching that', async () => {
      let early;
      const load = (entry) => {
        try {
          entry.label = 'Lisbon';
          return 'data';
        } catch (error) {
          early = [error.name, entry.signal.reason === error];
          return 'fallback';
        }
      };
      const nav = navOn(['/', place(load)]);
      await nav.preload('/places/1');
      await nav.navigate('/places/1');
      expect([early, nav.current.data, nav.current.label]).to.eql([
        ['AbortError', true],
        'data',
        'Lisbon',
      ]);
    });

    it('gives it the real entry once the navigation has come', async () => {
      const { load, calls } = slowLoad();
      const nav = navOn(['/', place(load)]);
      void nav.preload('/places/1');
      await nav.navigate('/places/1');
      const [{ entry }] = calls;
      entry.label = 'Lisbon';
      entry.setState({ isSeen: true });
      const { id, label, state } = nav.current;
      expect([id, label, state]).to.eql([entry.id, 'Lisbon', { isSeen: true }]);
    });

    it('does not give a load that builds on its data to an entry that has some', async () => {
      const nav = navOn(['/', place(({ data = [], args }) => [...data, args.id])]);
      await nav.navigate('/places/1');
      await nav.preload('/places/2');
      nav.current.setArgs({ id: 2 });
      expect(nav.current.data).to.eql([1, 2]);
    });
  });

  describe('with server pages', () => {
    function site(options = {}) {
      const requests = [];
      const pages = {
        guard: () => true,
        load: (_entry, loadData) => loadData(),
        parentOf: () => undefined,
        preload(url, signal) {
          requests.push({ url, signal, ...deferred() });
          return requests.at(-1).promise;
        },
      };
      const core = new NavigatorCore({ onError: (error) => expect.fail(error) });
      core.configure({ destinations: [{ route: '/' }, { route: '/*path', pages, ...options }] });
      core.begin();
      return { core, nav: createNav(core, (url) => url), requests };
    }

    it('hands the request over once, whatever the fragment, and then leaves it alone', () => {
      const { core, nav, requests } = site();
      void nav.preload('/places/?q=1#top');
      expect(core.preloads.takePage('/places?q=1')).to.equal(undefined);
      expect(core.preloads.takePage('/places/?q=1#end')).to.equal(requests[0].promise);
      expect(core.preloads.takePage('/places/?q=1')).to.equal(undefined);
      core.preloads.clear();
      expect([requests.length, requests[0].signal.aborted]).to.eql([1, false]);
    });

    it('drops a request that fails', async () => {
      const { core, nav, requests } = site();
      const preloaded = nav.preload('/places');
      requests[0].reject(new TypeError('Failed to fetch'));
      await preloaded;
      expect(core.preloads.takePage('/places')).to.equal(undefined);
    });

    it('aborts pages and data when it is cleared, and starts none that were waiting', async () => {
      const { load, calls } = slowLoad();
      const { core, nav, requests } = site({ load });
      const preloads = ['/a', '/b', '/c'].map(nav.preload);
      calls[0].resolve('from before the POST');
      core.preloads.clear();
      await Promise.all(preloads);
      const aborted = [...requests, ...calls].map(({ signal }) => signal.aborted);
      expect(aborted).to.eql([true, true, true, true]);
      expect(core.preloads.takePage('/a')).to.equal(undefined);
      await nav.navigate('/a');
      expect(calls.at(-1).entry).to.equal(nav.current);
    });

    it('does not request a page behind a guard', async () => {
      const { nav, requests } = site({ guard: () => true });
      await nav.preload('/account');
      expect(requests).to.eql([]);
    });
  });
});
