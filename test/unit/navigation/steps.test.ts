import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { createScenario } from '../../../src/testing/index.js';
import { app, expectThrow, navigateThrough, navOn, SEEDED, TABBED, urls } from './helpers.js';

const LIST = { route: '/list', args: 'q: string?; page: int = 1' };
const ROUTES = ['/', LIST, '/list/new', '/list/:id', { route: '/ask', presentation: 'dialog' }];

async function onList(options?) {
  const { nav, errors } = app(ROUTES, options);
  await nav.navigate('/list');
  return { nav, errors, entry: nav.current };
}

describe('entry.step()', () => {
  it('changes arguments and state at once, and back() undoes one step at a time', async () => {
    const { nav, entry } = await onList();
    const seen = [];
    entry.subscribe(({ url, state }) => seen.push([url, state]));
    entry.step({ args: { q: 'fig' }, state: { isSearching: true } });
    entry.step({ args: { page: 2 } });
    expect(nav.stack).to.have.length(2);
    expect([await nav.back(), await nav.back(), nav.current]).to.eql([true, true, entry]);
    expect(seen).to.eql([
      ['/list', {}],
      ['/list?q=fig', { isSearching: true }],
      ['/list?q=fig&page=2', { isSearching: true }],
      ['/list?q=fig', { isSearching: true }],
      ['/list', {}],
    ]);
    await nav.back();
    expect(urls(nav)).to.eql(['/']);
  });

  it('restores only the keys that the step named, whatever they have become', async () => {
    const { nav, entry } = await onList();
    entry.setState({ mode: 'read', note: 'kept' });
    entry.step({ args: { q: 'f' }, state: { mode: 'edit', note: undefined } });
    entry.setArgs({ q: 'fig', page: 3 });
    entry.setState({ draft: 'Dear', mode: 'review' });
    await nav.back();
    expect([entry.url, entry.state]).to.eql([
      '/list?page=3',
      { mode: 'read', note: 'kept', draft: 'Dear' },
    ]);
  });

  it('asks no guard, either way', async () => {
    const { nav, entry } = await onList();
    entry.beforeLeave(() => false);
    nav.guard(() => false);
    entry.step({ args: { page: 2 } });
    expect([await nav.back(), entry.url, await nav.back()]).to.eql([true, '/list', false]);
  });

  it('runs load again for new arguments, and not for state alone', async () => {
    const loaded = [];
    const nav = navOn([{ ...LIST, load: ({ args }) => loaded.push(args.page) }]);
    nav.current.step({ args: { page: 2 } });
    nav.current.step({ state: { isOpen: true } });
    await nav.back();
    await nav.back();
    expect(loaded).to.eql([1, 2, 1]);
  });

  it('counts in canGoBack, also in the snapshots of subscribers', async () => {
    const nav = navOn(ROUTES);
    const seen = [];
    nav.subscribe(({ canGoBack }) => seen.push(canGoBack));
    nav.current.step({ state: { isOpen: true } });
    await nav.back();
    expect(seen).to.eql([false, true, false]);
  });

  for (const [name, pop] of Object.entries({
    'up()': (nav) => nav.up(),
    'a back() with a target': (nav) => nav.back({ to: '/' }),
    'a back() with a result': (nav) => nav.back({ result: 1 }),
  })) {
    it(`goes with its entry on ${name}, which leaves as it was`, async () => {
      const { nav, entry } = await onList();
      entry.step({ args: { page: 2 } });
      await pop(nav);
      expect([urls(nav), nav.canGoBack, entry.url]).to.eql([['/'], false, '/list?page=2']);
    });
  }

  it('waits beneath an overlay, and in another tab', async () => {
    const nav = navOn(TABBED);
    const { current: me } = await navigateThrough(nav, '/me');
    me.step({ state: { isOpen: true } });
    await navigateThrough(nav, '/confirm');
    await nav.back();
    await nav.selectTab('/search');
    await nav.selectTab('/me');
    expect(me.state).to.eql({ isOpen: true });
    await nav.back();
    expect([nav.currentTab, me.state]).to.eql(['/me', {}]);
    await nav.back();
    expect(nav.currentTab).to.equal('/places');
  });

  it('refuses an entry that is not on top, and changes nothing', async () => {
    const { nav, entry } = await onList();
    const step = () => entry.step({ args: { page: 2 }, state: { isOpen: true } });
    for (const cover of [() => nav.navigate('/ask'), () => nav.navigate('/list/1')]) {
      await cover();
      const saved = nav.save();
      expectThrow(step, 'not-on-top', '"/list" is not on top');
      expect(nav.save()).to.eql(saved);
    }
    await nav.back({ to: '/' });
    expectThrow(step, 'not-on-top');
  });

  it('refuses bad input as a whole', async () => {
    const { nav } = await onList();
    const { current } = await navigateThrough(nav, '/list/1');
    const saved = nav.save();
    for (const [change, code, text] of [
      [{ args: { id: 'new' }, state: { ok: true } }, 'bad-value', 'belongs to "/list/new"'],
      [{ args: { id: '2' }, state: { when: new Date() } }, 'bad-state', '"when"'],
      [{ args: { id: '2' }, state: { text: 'x'.repeat(1e6) } }, 'state-too-large'],
      [{ page: 2 }, 'bad-option', 'no option "page"'],
      [{ state: 'open' }, 'bad-option', 'takes objects'],
      [null, 'bad-option', 'takes objects'],
    ]) {
      expectThrow(() => current.step(change), code, text);
    }
    expect(nav.save()).to.eql(saved);
  });

  it('keeps the latest 100, and leaves older ones in effect', async () => {
    const { nav, entry } = await onList();
    for (let page = 2; page <= 106; page++) entry.step({ args: { page } });
    for (let count = 0; count < 100; count++) await nav.back();
    expect([nav.current, entry.args.page]).to.eql([entry, 6]);
    await nav.back();
    expect(urls(nav)).to.eql(['/']);
  });

  it('is undone exactly by back(), among pushes and across a save', async () => {
    const value = fc.constantFrom(undefined, null, 0, 'a', [1], { b: 2 });
    const change = fc.record({
      args: fc.record(
        { q: fc.constantFrom(undefined, 'a', 'b c'), page: fc.nat(3) },
        { requiredKeys: [] },
      ),
      state: fc.dictionary(fc.constantFrom('x', 'y', 'constructor'), value, {
        noNullPrototype: true,
      }),
    });
    const moves = fc.array(fc.oneof(change, change, fc.constantFrom('push', 'back', 'restore')));
    const property = fc.asyncProperty(moves, async (list) => {
      let nav = navOn([LIST]);
      const view = () => nav.stack.map(({ id, args, state }) => ({ id, args, state }));
      const behind = [];
      for (const move of [...list, ...list.map(() => 'back')]) {
        const before = view();
        if (move === 'back') {
          expect(await nav.back()).to.equal(behind.length > 0);
          expect(view()).to.eql(behind.pop() ?? before);
        } else if (move === 'restore') {
          nav = navOn([LIST], { restore: JSON.stringify(nav.save()) });
          expect(view()).to.eql(before);
        } else {
          behind.push(before);
          if (move === 'push') await nav.navigate('/list');
          else nav.current.step(move);
        }
        expect(nav.canGoBack).to.equal(behind.length > 0);
      }
    });
    await fc.assert(property, SEEDED);
  });

  it('shows in the trace of a scenario', async () => {
    const { nav, entry } = await onList();
    const scenario = createScenario(nav);
    entry.step({ args: { page: 2 } });
    entry.step({ state: { isOpen: true } });
    await scenario.back();
    scenario.expectStack(['/', '/list?page=2']);
    await scenario.answer();
    expect(scenario.trace).to.eql([
      'start /list',
      'step /list?page=2',
      'step /list?page=2',
      'undo /list?page=2',
      'pop /',
    ]);
  });
});

describe('version 2 of the saved state', () => {
  let text;
  before(() => {
    text = readFileSync(new URL('fixtures/saved-state-v2.json', import.meta.url), 'utf8');
  });

  it('opens with its steps, and is written back as it was read', async () => {
    const { nav, errors } = app(ROUTES, { restore: text });
    expect(nav.save()).to.eql(JSON.parse(text));
    await nav.back();
    expect(nav.current).to.deep.include({ url: '/list?q=fig', state: { mode: 'search' } });
    await nav.back();
    expect(nav.current).to.deep.include({ url: '/list', state: { mode: null } });
    expect(errors).to.eql([]);
  });

  it('is written only while there are steps', async () => {
    const { nav } = app(ROUTES, { restore: text });
    await nav.up();
    expect(nav.save().version).to.equal(1);
  });

  it('reports a step that no longer fits the route, and goes back past it', async () => {
    const { nav, errors } = app(ROUTES, { restore: text.replace('["page", 1]', '["page", "x"]') });
    await nav.back();
    expect([nav.current.url, errors.map(({ code }) => code)]).to.eql([
      '/list?q=fig&page=2',
      ['bad-value'],
    ]);
    await nav.back();
    await nav.back();
    expect(urls(nav)).to.eql(['/']);
  });
});
