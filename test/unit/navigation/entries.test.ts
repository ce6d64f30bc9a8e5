import { expect } from 'chai';
import {
  app,
  deferred,
  expectThrow,
  navOn,
  nextTask,
  PLAIN,
  urls,
  navigateThrough,
} from './helpers.js';

describe('an entry', () => {
  it('goes from active to covered and back, then leaves and is disposed once', async () => {
    const nav = await navigateThrough(navOn(PLAIN), '/a');
    const seen = [];
    nav.current.subscribe(({ lifecycle }) => seen.push(lifecycle));
    nav.current.signal.addEventListener('abort', () => seen.push('abort'));
    await nav.navigate('/b');
    await nav.back();
    await nav.back();
    expect(seen).to.eql(['active', 'covered', 'active', 'leaving', 'abort', 'disposed']);
  });

  it('takes new arguments in place, with no guard, also while covered', async () => {
    const nav = navOn(['/', '/a', { route: '/s/:kind', args: 'q: string?; page: int = 1' }]);
    const entry = (await navigateThrough(nav, '/s/all?from=mail#top', '/a')).stack[1];
    nav.guard(() => false);
    let told = 0;
    nav.subscribe(() => told++);
    entry.setArgs({ kind: 'new', q: 'a b', page: 2 });
    expect(urls(nav)).to.eql(['/', '/s/new?q=a+b&page=2&from=mail#top', '/a']);
    entry.setArgs({ q: undefined, page: 1, from: undefined });
    entry.setArgs({ page: 1 });
    expect([entry.url, entry.args, told]).to.eql(['/s/new#top', { kind: 'new', page: 1 }, 3]);
  });

  it('keeps the path of the not-found screen through setArgs', async () => {
    const { current } = await navigateThrough(navOn(['/', '*']), '/no/such');
    current.setArgs({ q: 'x' });
    expect(current.url).to.equal('/no/such?q=x');
  });

  it('refuses arguments that fail their type or belong to another route', async () => {
    const { current } = await navigateThrough(navOn([...PLAIN, '/places/0']), '/places/1');
    expectThrow(() => current.setArgs({ id: 'x' }), 'bad-value', 'not of type int');
    expectThrow(() => current.setArgs({ id: 0 }), 'bad-value', 'Use navigate()');
    expect(current.url).to.equal('/places/1');
  });

  it('merges state into a frozen copy, where undefined removes a key', () => {
    const { current } = navOn(PLAIN);
    const tags = ['a'];
    current.setState({ tags, draft: 'x' });
    tags.push('b');
    current.setState({ draft: undefined, n: 1 });
    expect(current.state).to.eql({ tags: ['a'], n: 1 });
    expect(current.state.tags).to.be.frozen;
  });

  it('refuses state that a reload would lose, and keeps what it had', () => {
    const { current } = navOn(PLAIN);
    current.setState({ n: 1 });
    const cycle = [];
    cycle.push(cycle);
    for (const value of [new Date(), new Map(), () => {}, NaN, 1n, cycle]) {
      expectThrow(() => current.setState({ n: 2, value }), 'bad-state', '"value"');
    }
    expectThrow(() => current.setState('draft'), 'bad-state');
    expectThrow(() => current.setState({ text: 'x'.repeat(1e6) }), 'state-too-large');
    expect(current.state).to.eql({ n: 1 });
  });

  it('keeps one model for each key, and disposes of them last first', async () => {
    const { nav, errors } = app(PLAIN);
    const { current } = await navigateThrough(nav, '/a');
    const disposed = [];
    const first = current.model('first', (signal) => ({ signal, dispose: () => disposed.push(1) }));
    current.model('faulty', () => ({ dispose: () => JSON.parse('{') }));
    current.model('plain', () => null);
    current.model(Map, () => ({ [Symbol.dispose ?? 'dispose']: () => disposed.push(2) }));
    expect(current.model('first', () => ({}))).to.equal(first);
    await nav.back();
    expect([disposed, first.signal.aborted, errors.length]).to.eql([[2, 1], true, 1]);
    expectThrow(() => current.model('late', () => ({})), 'disposed');
  });

  it('fills its label from arguments, data and state, in one pass', async () => {
    const label = '[[ id ]], [[data.name]] [[state.n]][[missing.deep]][[data]][[data.constructor]]';
    const nav = navOn(['/', { route: '/:id', label, load: () => ({ name: 'Lisbon' }) }]);
    const { current } = await navigateThrough(nav, '/[[data.name]]');
    current.setState({ n: [1, 2] });
    expect(current.label).to.equal('[[data.name]], Lisbon 1, 2');
  });

  it('takes a function for its label, or one that the app writes', async () => {
    const data = deferred();
    const label = (entry) => entry.data.name;
    const { nav, errors } = app([{ route: '/', label, load: () => data.promise, meta: { a: 1 } }]);
    const seen = [];
    nav.current.subscribe((entry) => seen.push(entry.label));
    data.resolve({ name: 'Lisbon' });
    await nextTask();
    nav.current.label = 'Porto';
    expect([seen, errors, nav.current.meta]).to.eql([['', 'Lisbon', 'Porto'], [], { a: 1 }]);
  });
});

describe('load', () => {
  function loading() {
    const loads = [];
    const load = ({ url }) => {
      loads.push({ url, ...deferred() });
      return loads.at(-1).promise;
    };
    return { ...app(['/', { route: '/p/:id', load }, '/p/:id/more']), loads };
  }

  it('runs after the commit, once, and gives entry.data', async () => {
    const { nav, loads } = loading();
    const { current } = await navigateThrough(nav, '/p/1');
    expect(current.data).to.be.undefined;
    loads[0].resolve('one');
    await navigateThrough(nav, '/p/1/more');
    await nav.back();
    expect([current.data, loads.length]).to.eql(['one', 1]);
  });

  it('waits until a parent from a deep link is shown', async () => {
    const { nav, loads } = loading();
    await nav.open('/p/1/more');
    expect(loads).to.be.empty;
    await nav.up();
    expect(loads.map(({ url }) => url)).to.eql(['/p/1']);
  });

  it('runs again for new arguments, and the latest run wins', async () => {
    const { nav, loads, errors } = loading();
    const { current } = await navigateThrough(nav, '/p/1');
    current.setArgs({ id: '2' });
    current.setArgs({ id: '3' });
    loads[2].resolve('three');
    loads[1].resolve('two');
    loads[0].reject(new Error('Stale'));
    await nextTask();
    expect([current.data, current.error, errors]).to.eql(['three', undefined, []]);
  });

  it('sets entry.error on failure, until a later run works', async () => {
    const { nav, loads, errors } = loading();
    const { current } = await navigateThrough(nav, '/p/1');
    loads[0].reject(new Error('404'));
    await nextTask();
    expect(current.error).to.include({ code: 'load-failed' }).and.equal(errors[0]);
    expect(current.error.message).to.contain('"/p/1" failed: 404');
    current.setArgs({ id: '2' });
    loads[1].resolve('two');
    await nextTask();
    expect(current.error).to.be.undefined;
  });

  it('runs again when an entry for which it failed is next shown, and only then', async () => {
    const { nav, loads } = loading();
    const { current } = await navigateThrough(nav, '/p/1');
    loads[0].reject(new Error('503'));
    await nextTask();
    current.setState({ seen: true });
    expect(loads).to.have.length(1);

    for (let count = 0; count < 2; count++) {
      await nav.navigate('/p/2');
      await nav.back();
      loads[2].resolve('one');
      await nextTask();
    }
    expect([current.data, current.error, loads.length]).to.eql(['one', undefined, 4]);
  });

  it('leaves Back working when it throws', async () => {
    const { nav, errors } = app(['/', { route: '/a', load: () => JSON.parse('{') }]);
    await navigateThrough(nav, '/a');
    expect([errors.length, await nav.back()]).to.eql([1, true]);
  });

  it('says nothing of a load that fails after its entry has gone', async () => {
    const { nav, loads, errors } = loading();
    await navigateThrough(nav, '/p/1');
    await nav.back();
    loads[0].reject(new DOMException('Aborted', 'AbortError'));
    await nextTask();
    expect(errors).to.be.empty;
  });
});
