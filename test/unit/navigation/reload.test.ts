import { expect } from 'chai';
import { mock } from 'node:test';
import { app, deferred, navigateThrough, nextTask } from './helpers.js';

/** An entry whose first load has given `'old'`. The test settles each later one. */
async function loadedEntry() {
  const loads = [];
  const load = () => {
    loads.push(deferred());
    return loads.at(-1).promise;
  };
  const { nav, errors } = app(['/', { route: '/p/:id', load }]);
  const { current: entry } = await navigateThrough(nav, '/p/1');
  loads.shift().resolve('old');
  await nextTask();
  return { nav, entry, loads, errors };
}

describe('entry.reload()', () => {
  afterEach(() => mock.timers.reset());

  it('keeps the old data until the new has come', async () => {
    const { entry, loads } = await loadedEntry();
    const seen = [];
    entry.subscribe(({ data }) => seen.push(data));
    const reload = entry.reload();
    expect(entry.data).to.equal('old');
    loads[0].resolve('new');
    expect([await reload, seen]).to.eql([true, ['old', 'new']]);
  });

  it('keeps the old data when it fails, and has an error until a later one works', async () => {
    const { entry, loads, errors } = await loadedEntry();
    const failing = entry.reload();
    loads[0].reject(new Error('503'));
    expect([await failing, entry.data]).to.eql([false, 'old']);
    expect(entry.error).to.include({ code: 'load-failed' }).and.equal(errors[0]);

    const working = entry.reload();
    loads[1].resolve('new');
    expect([await working, entry.data, entry.error]).to.eql([true, 'new', undefined]);
  });

  it('gives every caller the outcome of the latest run', async () => {
    const { entry, loads, errors } = await loadedEntry();
    const reloads = [entry.reload(), entry.reload(), entry.reload()];
    entry.setArgs({ id: '2' });
    loads[0].reject(new Error('Stale'));
    loads[3].resolve('latest');
    loads[1].resolve('stale');
    expect(await Promise.all(reloads)).to.eql([true, true, true]);
    expect([entry.data, errors]).to.eql(['latest', []]);
  });

  it('fails after 30 seconds, and still takes data that comes later', async () => {
    const { entry, loads, errors } = await loadedEntry();
    mock.timers.enable({ apis: ['setTimeout'] });
    const reload = entry.reload();
    mock.timers.tick(29_999);
    expect(errors).to.be.empty;
    mock.timers.tick(1);
    expect([await reload, entry.data]).to.eql([false, 'old']);
    expect(entry.error.cause.name).to.equal('TimeoutError');

    loads[0].resolve('late');
    await loads[0].promise;
    expect([entry.data, entry.error]).to.eql(['late', undefined]);
  });

  it('resolves to false when its entry is removed, and runs nothing after that', async () => {
    const { nav, entry, loads, errors } = await loadedEntry();
    const reload = entry.reload();
    await nav.back();
    expect([await reload, await entry.reload(), loads.length]).to.eql([false, false, 1]);
    expect(errors).to.be.empty;
  });

  it('works with a synchronous load, and with none', async () => {
    let count = 0;
    const { nav } = app(['/', { route: '/a', load: () => ++count }]);
    expect(await nav.current.reload()).to.be.true;
    const { current } = await navigateThrough(nav, '/a');
    expect([await current.reload(), current.data]).to.eql([true, 2]);
  });
});
