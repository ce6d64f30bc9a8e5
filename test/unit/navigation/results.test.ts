import { expect } from 'chai';
import { expectReject, navOn, PLAIN, TABBED, urls, navigateThrough } from './helpers.js';

describe('navigateForResult', () => {
  it('tells a dismissal from a result of undefined', async () => {
    const nav = navOn(PLAIN);
    const outcomes = [];
    for (const options of [{ result: 7 }, { result: undefined }, {}]) {
      const result = nav.navigateForResult('/a');
      nav.back(options);
      outcomes.push(await result);
    }
    expect(outcomes).to.eql([
      { ok: true, value: 7 },
      { ok: true, value: undefined },
      { ok: false },
    ]);
  });

  it('takes the result alone: onResult does not get it too', async () => {
    const nav = navOn(PLAIN);
    const received = [];
    nav.current.onResult('/a', (value) => received.push(value));
    const result = nav.navigateForResult('/a');
    await nav.back({ result: 1 });
    expect([await result, received]).to.eql([{ ok: true, value: 1 }, []]);
  });

  it('is dismissed by a veto, a replace or a reset, and rejects a bad URL', async () => {
    const nav = navOn([...PLAIN, { route: '/closed', guard: () => false }]);
    const results = [nav.navigateForResult('/closed'), nav.navigateForResult('/a')];
    nav.navigate('/b', { replace: true });
    results.push(nav.navigateForResult('/a'));
    nav.setStack(['/']);
    expect(await Promise.all(results)).to.eql(Array(3).fill({ ok: false }));
    await expectReject(nav.navigateForResult('/typo'), 'no-route');
  });

  it('keeps waiting through a vetoed back', async () => {
    const nav = navOn(PLAIN);
    const result = nav.navigateForResult('/a');
    const remove = nav.current.beforeLeave(() => false);
    await nav.back({ result: 'early' });
    remove();
    await nav.back({ result: 'late' });
    expect(await result).to.eql({ ok: true, value: 'late' });
  });

  it('is answered from the end of a flow, whose inner steps are dismissed', async () => {
    const nav = navOn(PLAIN);
    const results = [nav.navigateForResult('/a'), nav.navigateForResult('/b')];
    await nav.back({ to: '/', result: 'done' });
    expect(await Promise.all(results)).to.eql([{ ok: true, value: 'done' }, { ok: false }]);
  });

  it('opens a new entry even under singleTop', async () => {
    const nav = await navigateThrough(navOn(PLAIN), '/a');
    nav.navigateForResult('/a', { singleTop: true });
    expect(urls(nav)).to.eql(['/', '/a', '/a']);
  });

  it('is answered by the root of another tab', async () => {
    const nav = navOn(TABBED);
    const result = nav.navigateForResult('/me');
    await nav.back({ result: 1 });
    expect([await result, nav.currentTab]).to.eql([{ ok: true, value: 1 }, '/places']);
  });
});

describe('onResult', () => {
  it('receives each result of its route once, after the stack has changed', async () => {
    const nav = navOn(PLAIN);
    const received = [];
    nav.current.onResult('/places/:id', (value) => received.push([value, nav.current.url]));
    for (const [url, options] of [
      ['/places/1', { result: 1 }],
      ['/a', { result: 2 }],
      ['/places/1', {}],
      ['/places/2', { result: undefined }],
    ]) {
      await nav.navigate(url);
      await nav.back(options);
    }
    expect(received).to.eql([
      [1, '/'],
      [undefined, '/'],
    ]);
  });

  it('reaches an earlier entry, and waits there for a receiver', async () => {
    const nav = await navigateThrough(navOn(PLAIN), '/a', '/b');
    const received = [];
    nav.stack[0].onResult('/b', () => received.push('removed'))();
    nav.stack[1].onResult('/b', () => received.push('skipped'));
    await nav.back({ to: '/', result: 1 });
    nav.current.onResult('/b', (value) => received.push(value));
    nav.current.onResult('/b', () => received.push('again'));
    expect(received).to.eql([1]);
  });

  it('gets its result exactly once across reloads', async () => {
    let nav = navOn(PLAIN);
    const reload = () => (nav = navOn(PLAIN, { restore: JSON.stringify(nav.save()) }));
    const received = [];
    nav.navigateForResult('/a');
    await reload().back({ result: { id: 7 } });
    reload().current.onResult('/a', (value) => received.push(value));
    reload().current.onResult('/a', (value) => received.push(value));
    expect(received).to.eql([{ id: 7 }]);
  });
});
