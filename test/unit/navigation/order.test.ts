import { expect } from 'chai';
import fc from 'fast-check';
import { expectReject, navOn, nextTask, PLAIN, SEEDED, slowGuard, TABBED } from './helpers.js';
import { urls, navigateThrough } from './helpers.js';

async function slowAt(...targets) {
  const nav = await navigateThrough(navOn(PLAIN), ...targets);
  const { guard, calls } = slowGuard();
  return { nav, calls, remove: nav.guard(guard) };
}

describe('the order of commands', () => {
  it('shows the navigation that waits on a guard as pending', async () => {
    const { nav, calls } = await slowAt();
    const seen = [];
    nav.subscribe(({ pending, current }) => seen.push([current.url, pending?.to.url]));
    const done = nav.navigate('/a');
    nav.current.setArgs({ q: 'x' });
    calls[0].resolve();
    await done;
    expect(seen).to.eql([
      ['/', undefined],
      ['/', '/a'],
      ['/?q=x', '/a'],
      ['/a', undefined],
    ]);
  });

  it('ends two pops and a replace in one task as if each was awaited', async () => {
    for (const guard of [() => {}, async () => {}, nextTask]) {
      const nav = await navigateThrough(navOn(PLAIN), '/a', '/b', '/c');
      nav.guard(guard);
      const done = [nav.back(), nav.back(), nav.navigate('/places/1', { replace: true })];
      expect(await Promise.all(done)).to.eql([true, true, true]);
      expect(urls(nav)).to.eql(['/', '/places/1']);
    }
  });

  it('goes on with the queue after a veto or a rejection', async () => {
    const nav = navOn(PLAIN);
    nav.guard(async ({ to }) => to.url !== '/a');
    const [vetoed, bad, good] = ['/a', '/typo', '/b'].map((url) => nav.navigate(url));
    await expectReject(bad, 'no-route');
    expect([await vetoed, await good, urls(nav)]).to.eql([false, true, ['/', '/b']]);
  });

  it('lets a later command abort a waiting one and its queue', async () => {
    const { nav, calls, remove } = await slowAt();
    const early = [nav.navigate('/a'), nav.navigate('/b')];
    await nextTask();
    remove();
    expect(await nav.navigate('/c')).to.be.true;
    expect(await Promise.all(early)).to.eql([false, false]);
    expect([calls.length, calls[0].signal.aborted]).to.eql([1, true]);
    calls[0].reject(calls[0].signal.reason);
    await nextTask();
    expect([urls(nav), nav.pending]).to.eql([['/', '/c'], null]);
  });

  it('asks once and pops once for two backs during a slow guard', async () => {
    for (const verdict of [true, false]) {
      const { nav, calls } = await slowAt('/a', '/b');
      const first = nav.back();
      await nextTask();
      const repeats = [nav.back(), nav.up()];
      calls[0].resolve(verdict);
      expect(await Promise.all([first, ...repeats])).to.eql([verdict, verdict, verdict]);
      expect([calls.length, nav.stack.length]).to.eql([1, verdict ? 2 : 3]);
    }
  });

  it('lets a command from a guard supersede the guarded one', async () => {
    for (const isAsync of [false, true]) {
      const nav = navOn(PLAIN);
      const divert = () => void (nav.navigate('/b'), nav.navigate('/c'));
      nav.guard(({ to }) => to.url !== '/a' || (isAsync ? nextTask().then(divert) : divert()));
      expect(await nav.navigate('/a')).to.be.false;
      expect(urls(nav)).to.eql(['/', '/b', '/c']);
    }
  });

  it('runs a subscriber’s command next, once every subscriber has seen the change', async () => {
    const nav = navOn(PLAIN);
    nav.guard(async () => {});
    const seen = [];
    nav.subscribe(({ current, pending }) => current.url === '/a' && !pending && nav.navigate('/b'));
    nav.subscribe(({ current, pending }) => pending || seen.push(current.url));
    await Promise.all([nav.navigate('/a'), nav.navigate('/c')]);
    expect(seen).to.eql(['/', '/a', '/b', '/c']);
  });

  it('keeps that order when setArgs is what the subscriber hears of', () => {
    const nav = navOn(PLAIN);
    const seen = [];
    nav.subscribe(({ current }) => current.args.q && nav.navigate('/b'));
    nav.subscribe(({ current }) => seen.push(current.url));
    nav.current.setArgs({ q: 'x' });
    expect(seen).to.eql(['/', '/?q=x', '/b']);
  });

  it('lets a later command abort what a subscriber queued', async () => {
    const nav = navOn([...PLAIN, { route: '/slow', guard: slowGuard().guard }]);
    const remove = nav.subscribe(({ canGoBack }) => {
      if (!canGoBack) return;
      remove();
      nav.navigate('/slow');
      nav.navigate('/b');
    });
    await nav.navigate('/a');
    await nextTask();
    await nav.navigate('/c');
    expect(urls(nav)).to.eql(['/', '/a', '/c']);
  });

  it('stops a guard or a subscriber that navigates without end', async () => {
    for (const hook of ['guard', 'subscribe']) {
      const nav = navOn(PLAIN);
      let last;
      let isArmed = false;
      const remove = nav[hook](
        () => void (isArmed && (last = nav.navigate('/b', { replace: true }))),
      );
      isArmed = true;
      await nav.navigate('/a');
      await expectReject(last, 'redirect-loop', 'in a row');
      remove();
      expect(await nav.navigate('/c')).to.be.true;
    }
  });

  const url = fc.constantFrom(
    '/places',
    '/places/1',
    '/me/edit',
    '/settings',
    '/confirm',
    '/filter',
  );
  const options = fc.record(
    {
      replace: fc.boolean(),
      singleTop: fc.boolean(),
      inclusive: fc.boolean(),
      popUpTo: fc.oneof(url, fc.constantFrom('*', '/search')),
    },
    { requiredKeys: [] },
  );
  const command = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(fc.constant('navigate'), url, options) },
    fc.tuple(fc.constantFrom('back', 'up')),
    fc.tuple(fc.constant('back'), fc.record({ to: url, inclusive: fc.boolean() })),
    fc.tuple(fc.constant('selectTab'), fc.constantFrom('/places', '/search', '/me')),
    fc.tuple(fc.constant('setStack'), fc.array(url, { minLength: 1, maxLength: 3 })),
    fc.tuple(fc.constant('open'), url),
  );

  it('ends any commands the same, queued or awaited, and disposes of just what left', async () => {
    const stacks = (nav) =>
      nav.save().stacks.map(({ tab, entries }) => [tab, entries.map(({ url }) => url)]);
    const check = async (commands) => {
      const [queued, awaited] = [navOn(TABBED), navOn(TABBED)];
      for (const { current } of [queued, awaited]) {
        for (const q of ['a', 'b']) current.step({ args: { q } });
      }
      const entries = new Set(queued.stack);
      queued.guard(async ({ to }) => void entries.add(to));
      queued.subscribe(({ stack }) => stack.forEach((entry) => entries.add(entry)));
      const outcomes = await Promise.all(commands.map(([name, ...args]) => queued[name](...args)));
      for (const [index, [name, ...args]] of commands.entries()) {
        expect(await awaited[name](...args)).to.equal(outcomes[index]);
      }
      expect([stacks(queued), urls(queued)]).to.eql([stacks(awaited), urls(awaited)]);

      const alive = queued.save().stacks.flatMap(({ entries }) => entries.map(({ id }) => id));
      for (const entry of entries) {
        const shown = entry === queued.current ? 'active' : 'visible';
        const kept = queued.visible.includes(entry) ? shown : 'covered';
        expect(entry.lifecycle).to.equal(alive.includes(entry.id) ? kept : 'disposed');
        if (entry.lifecycle !== 'disposed') expect(entry.graph.signal.aborted).to.be.false;
      }
      expect(navOn(TABBED, { restore: queued.save() }).save().stacks).to.have.length(
        stacks(queued).length,
      );
    };
    await fc.assert(fc.asyncProperty(fc.array(command, { maxLength: 15 }), check), SEEDED);
  });
});
