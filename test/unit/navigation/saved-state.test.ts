import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { app, graph, navOn, nextTask, PLAIN, TABBED, urls, navigateThrough } from './helpers.js';

describe('version 1 of the saved state', () => {
  const destinations = [
    graph('/places', ['/places', '/places/:id'], { tab: true }),
    graph('/me', ['/me', graph('/me/plan', ['/me/plan/pick'])], { tab: true }),
    { route: '/confirm', presentation: 'dialog' },
  ];
  let text;
  before(() => {
    text = readFileSync(new URL('fixtures/saved-state-v1.json', import.meta.url), 'utf8');
  });

  it('opens with every field in its place', async () => {
    const { nav, errors } = app(destinations, { restore: text });
    expect([nav.currentTab, errors]).to.eql(['/me', []]);
    expect(urls(nav)).to.eql(['/me', '/me/plan/pick', '/confirm']);
    const [me, pick, confirm] = nav.stack;
    expect(confirm).to.include({ id: 'm8y1g3e5k7a9', redirectedFrom: '/me/plan/pay' });
    expect([pick.graph.state, confirm.graph.state]).to.eql([{ plan: 'yearly' }, { greeted: true }]);
    expect(pick.graph.parent).to.equal(me.graph);

    await nav.selectTab('/places');
    const [list, place] = nav.stack;
    expect(place).to.deep.include({ label: 'Lisbon', args: { id: '7', tab: 'map' } });
    expect(list.state).to.eql({ sort: 'name', open: [1, 4] });
    expect(list.graph)
      .to.equal(place.graph)
      .and.deep.include({ state: { unit: 'km' } });
    const received = [];
    for (const route of ['/filter', '/confirm']) list.onResult(route, (v) => received.push(v));
    expect(received).to.eql([{ stars: 4 }, undefined]);
  });

  it('is written back as it was read', () => {
    expect(navOn(destinations, { restore: text }).save()).to.eql(JSON.parse(text));
  });
});

describe('restore', () => {
  it('brings back depth and state, but not extras', async () => {
    const nav = await navigateThrough(navOn(PLAIN), '/a');
    await nav.navigate('/places/7', { extras: 'gone' });
    nav.current.setState({ draft: 'Hi' });
    const again = navOn(PLAIN, { restore: nav.save() });
    expect([urls(again), again.canGoBack]).to.eql([['/', '/a', '/places/7'], true]);
    expect([again.current.state, again.current.extras]).to.eql([{ draft: 'Hi' }, undefined]);
  });

  it('keeps apart the scopes of one graph on two tabs', async () => {
    const destinations = [...TABBED, graph('/help', ['/help'])];
    const nav = await navigateThrough(navOn(destinations), '/help', '/me', '/help');
    nav.current.graph.setState({ page: 2 });
    const again = navOn(destinations, { restore: nav.save() });
    expect(again.current.graph.state).to.eql({ page: 2 });
    await again.selectTab('/places');
    expect([again.current.url, again.current.graph.state]).to.eql(['/help', {}]);
  });

  it('leaves out what the app no longer has', async () => {
    const restore = (
      await navigateThrough(navOn(TABBED), '/places/1', '/me/edit', '/settings')
    ).save();
    const nav = navOn(['/me', '/settings'], { restore });
    expect([nav.currentTab, urls(nav)]).to.eql([null, ['/me', '/settings']]);
    expect(urls(navOn(['/new'], { restore }))).to.eql(['/new']);
  });

  it('asks guards, which may redirect, or veto in favour of the start', async () => {
    const restore = (await navigateThrough(navOn(PLAIN), '/a', '/b')).save();
    const guarded = (verdict) =>
      navOn(['/', '/a', '/c', { route: '/b', guard: () => verdict }], { restore });
    expect(urls(guarded('/c'))).to.eql(['/', '/a', '/c']);
    expect(guarded('/c').current.redirectedFrom).to.equal('/b');
    expect(urls(guarded(false))).to.eql(['/']);
  });

  it('saves the rest when a waiting result is not JSON', async () => {
    const nav = await navigateThrough(navOn(PLAIN), '/a');
    await nav.back({ result: 1n });
    expect(nav.save().stacks[0].entries[0]).to.have.all.keys('id', 'url');
  });

  it('reports damage, and opens at the start', async () => {
    const entry = { id: 'x', url: '/a' };
    const saved = (...entries) => ({ version: 1, tab: '', stacks: [{ tab: '', entries }] });
    for (const [restore, problem] of [
      ['{"version":1', 'is not JSON'],
      [' '.repeat(20_000_001), 'is over'],
      [{ ...saved(entry), version: 3 }, 'from a later release'],
      [[], 'is damaged'],
      [saved({ ...entry, state: 'x' }), 'is damaged'],
      [saved(...Array(10_001).fill(entry)), 'is damaged'],
      [saved(entry, entry), 'an entry twice'],
      [saved({ ...entry, state: { text: 'x'.repeat(1e6) } }), 'over the limit'],
    ]) {
      const { nav, errors } = app(PLAIN, { restore });
      await nextTask();
      expect([urls(nav), errors.length], problem).to.eql([['/'], 1]);
      expect(errors[0].message).to.contain(problem);
    }
  });
});
