import { expect } from 'chai';
import { expectReject, navOn, PLAIN, urls, navigateThrough } from './helpers.js';

const at = (...targets) => navigateThrough(navOn(PLAIN), ...targets);

describe('navigate', () => {
  it('commits at once, with snapshots that never change', async () => {
    const nav = navOn(PLAIN);
    const before = nav.stack;
    const done = nav.navigate('/a');
    expect([urls(nav), nav.current.url, nav.canGoBack]).to.eql([['/', '/a'], '/a', true]);
    expect(await done).to.be.true;
    expect(before).to.have.length(1).and.be.frozen;
    expect([nav.currentTab, nav.pending]).to.eql([null, null]);
  });

  it('lets one URL be on the stack twice, as two entries', async () => {
    const [, first, second] = (await at('/a', '/a')).stack;
    expect(first.id).to.not.equal(second.id);
  });

  it('replaces the top entry, even the only one', async () => {
    const nav = navOn(PLAIN);
    const root = nav.current;
    await nav.navigate('/a', { replace: true });
    expect([urls(nav), root.lifecycle, nav.canGoBack]).to.eql([['/a'], 'disposed', false]);
  });

  it('gives the top entry new arguments under singleTop, with no guard', async () => {
    const nav = await at('/places/1');
    const entry = nav.current;
    const remove = nav.guard(() => false);
    expect(await nav.navigate('/places/2', { singleTop: true, extras: 'x' })).to.be.true;
    expect(await nav.navigate('/places/2', { singleTop: true })).to.be.false;
    expect(nav.current)
      .to.equal(entry)
      .and.deep.include({ args: { id: 2 }, extras: 'x' });
    remove();
    await nav.navigate('/a', { singleTop: true });
    expect(urls(nav)).to.eql(['/', '/places/2', '/a']);
  });

  const pops = [
    [{ popUpTo: '/a' }, ['/', '/a']],
    [{ popUpTo: '/a', inclusive: true }, ['/']],
    [{ popUpTo: '/places/:id' }, ['/', '/a', '/places/1?x=1', '/places/2']],
    [{ popUpTo: '/places/1' }, ['/', '/a', '/places/1?x=1']],
    [{ popUpTo: '/places/1?x=1', replace: true }, ['/', '/a']],
    [{ popUpTo: '/places/1?x=2' }, ['/', '/a', '/places/1?x=1', '/places/2', '/b']],
    [{ popUpTo: '/c' }, ['/', '/a', '/places/1?x=1', '/places/2', '/b']],
    [{ popUpTo: '/', inclusive: true }, []],
    [{ popUpTo: '*' }, []],
  ];
  for (const [options, kept] of pops) {
    it(`keeps ${kept.length} of 5 entries with ${JSON.stringify(options)}`, async () => {
      const nav = await at('/a', '/places/1?x=1', '/places/2', '/b');
      await nav.navigate('/c', options);
      expect(urls(nav)).to.eql([...kept, '/c']);
    });
  }

  it('returns to an entry with new arguments under popUpTo and singleTop', async () => {
    const nav = await at('/places/1', '/a');
    const place = nav.stack[1];
    await nav.navigate('/places/2', { popUpTo: place, singleTop: true });
    expect([urls(nav), nav.current === place]).to.eql([['/', '/places/2'], true]);
  });

  it('rejects a popUpTo that names nothing in the app', async () => {
    const nav = await navigateThrough(navOn([...PLAIN, '*']), '/a');
    await expectReject(nav.navigate('/b', { popUpTo: '/typo' }), 'no-route', '"/typo"');
    expect(urls(nav)).to.eql(['/', '/a']);
  });

  it('hands over extras as they are', async () => {
    const nav = navOn(PLAIN);
    const extras = new Map();
    await nav.navigate('/a', { extras });
    expect(nav.current.extras).to.equal(extras);
  });

  it('rejects options that are not an object', async () => {
    const nav = await at('/a');
    await expectReject(nav.back('/'), 'bad-option', '{ to: "/" }');
    await expectReject(nav.navigate('/b', true), 'bad-option');
    expect(await nav.back(null)).to.be.true;
  });

  it('refuses to go deeper than 10,000, and can still go back', async () => {
    const nav = navOn(PLAIN);
    await expectReject(nav.setStack(Array(10_001).fill('/a')), 'stack-too-deep');
    await nav.setStack(Array(10_000).fill('/a'));
    await expectReject(nav.navigate('/b'), 'stack-too-deep', 'replace or popUpTo');
    await nav.back();
    expect(nav.stack).to.have.length(9999);
  });
});

describe('back and up', () => {
  it('reports false at the root, and changes nothing', async () => {
    const nav = navOn(PLAIN);
    const { stack } = nav;
    let calls = 0;
    nav.subscribe(() => calls++);
    nav.guard(() => void calls++);
    expect([await nav.back(), await nav.up(), await nav.back({ result: 1 })]).to.eql([
      false,
      false,
      false,
    ]);
    expect(nav.stack).to.equal(stack);
    expect(calls).to.equal(1);
  });

  it('pops to a route, and past it when inclusive, but never the last entry', async () => {
    const nav = await at('/a', '/b', '/c', '/places/1');
    await nav.back({ to: '/c', inclusive: true });
    expect(urls(nav)).to.eql(['/', '/a', '/b']);
    expect(await nav.back({ to: '/c' })).to.be.false;
    expect(await nav.back({ to: '/b' })).to.be.false;
    await nav.back({ to: '/', inclusive: true });
    expect(urls(nav)).to.eql(['/']);
  });

  it('works as an event listener', async () => {
    const nav = await at('/a');
    const button = new EventTarget();
    button.addEventListener('click', nav.back);
    button.dispatchEvent(new Event('click'));
    expect(urls(nav)).to.eql(['/']);
  });

  it('goes up to the parent of an entry that has nothing beneath it', async () => {
    const nav = navOn(['/', '/places', '/places/:id']);
    await nav.setStack(['/places/7']);
    expect(await nav.back()).to.be.false;
    expect(await nav.up()).to.be.true;
    expect(urls(nav)).to.eql(['/', '/places']);
  });
});

describe('setStack', () => {
  it('rewrites the stack as one change, in which a common prefix lives on', async () => {
    const nav = await at('/a', '/b');
    const [root, a, b] = nav.stack;
    const seen = [];
    nav.subscribe(() => seen.push(urls(nav)));
    await nav.setStack(['/', '/a/', '/c', '/b']);
    expect(seen.slice(1)).to.eql([['/', '/a', '/c', '/b']]);
    expect(nav.stack.slice(0, 2)).to.have.ordered.members([root, a]);
    expect(b.lifecycle).to.equal('disposed');
    expect(await nav.setStack(urls(nav))).to.be.false;
  });

  it('changes nothing when any URL is bad', async () => {
    const nav = await at('/a');
    await expectReject(nav.setStack(['/b', '/typo']), 'no-route');
    for (const bad of [[], '/b', undefined]) await expectReject(nav.setStack(bad), 'bad-url');
    expect(urls(nav)).to.eql(['/', '/a']);
  });
});

describe('subscribe', () => {
  it('calls now and after each change, until it is removed', async () => {
    const { subscribe, navigate } = navOn(PLAIN);
    const seen = [];
    const remove = subscribe(({ current }) => seen.push(current.url));
    await navigate('/a');
    remove();
    await navigate('/b');
    expect(seen).to.eql(['/', '/a']);
  });

  it('reports a subscriber that throws, and still tells the others', async () => {
    const errors = [];
    const nav = navOn(PLAIN, { onError: (error) => errors.push(error) });
    let told = 0;
    nav.subscribe(({ canGoBack }) => canGoBack && JSON.parse('{'));
    nav.subscribe(() => told++);
    expect(await nav.navigate('/a')).to.be.true;
    expect([told, errors.length, errors[0].cause.name]).to.eql([2, 1, 'SyntaxError']);
  });
});

describe('the options of a command', () => {
  it('are refused by name when one is mistyped', async () => {
    const nav = await navigateThrough(navOn(PLAIN), '/a');
    await expectReject(nav.navigate('/b', { popupTo: '/' }), 'bad-option', 'popUpTo');
    await expectReject(nav.back({ value: 1 }), 'bad-option', 'no option "value"');
    expect(urls(nav)).to.eql(['/', '/a']);
  });

  it('are not looked for in an event, so a command can be a listener', async () => {
    const nav = await navigateThrough(navOn(PLAIN), '/a');
    expect(await nav.back(new Event('click'))).to.equal(true);
  });
});
