import { expect } from 'chai';
import { arg, route } from '../../../src/navigation/index.js';
import { app, deferred, expectReject, expectThrow, graph, navOn, nextTask } from './helpers.js';
import { PLAIN, TABBED, urls, navigateThrough } from './helpers.js';

describe('guards', () => {
  it('tells a guard where from, where to and what kind', async () => {
    const nav = navOn(TABBED);
    const seen = [];
    nav.guard(({ from, to, kind }) => void seen.push(`${kind} ${from.url} ${to.url}`));
    await nav.navigate('/places/1');
    await nav.navigate('/places/2', { replace: true });
    await nav.back();
    await nav.selectTab('/me');
    await nav.setStack(['/me/edit']);
    expect(seen).to.eql([
      'push /places /places/1',
      'replace /places/1 /places/2',
      'pop /places/2 /places',
      'tab /places /me',
      'reset /me /me/edit',
    ]);
  });

  it('vetoes on false alone, and disposes of the entry that never arrived', async () => {
    const nav = navOn(PLAIN);
    let refused;
    const remove = nav.guard(({ to }) => ((refused = to), false));
    expect(await nav.navigate('/a')).to.be.false;
    expect([urls(nav), refused.signal.aborted]).to.eql([['/'], true]);
    remove();
    for (const verdict of [true, undefined, null]) {
      nav.guard(() => verdict);
      expect(await nav.navigate('/a')).to.be.true;
    }
  });

  it('lets nobody in on an object, which other routers take as a redirect', async () => {
    const nav = navOn([...PLAIN, { route: '/admin', guard: () => ({ redirect: '/' }) }]);
    await expectReject(nav.navigate('/admin'), 'bad-guard', 'Return true, false or a URL');
    expect(urls(nav)).to.eql(['/']);
  });

  it('refuses a destination whose guard is mistyped', () => {
    const inner = graph('/g', [{ route: '/g/a', gaurd: () => false }]);
    expectThrow(() => navOn(['/', inner]), 'bad-option', 'In "/g/a": There is no option "gaurd"');
  });

  it('reports a start that is refused, and then opens what is allowed', async () => {
    const { nav, errors } = app([{ route: '/', guard: () => false }, '/sign-in']);
    expect([urls(nav), errors.map(({ code }) => code)]).to.eql([[], ['no-start']]);
    await nav.navigate('/sign-in');
    expect(nav.current.url).to.equal('/sign-in');
  });

  it('asks leaving entries top first, then the navigator, graphs and the destination', async () => {
    const asked = [];
    const note = (name) => () => void asked.push(name);
    const inner = graph('/in', [{ route: '/x', guard: note('destination') }], {
      guard: note('in'),
    });
    const nav = navOn([...PLAIN, graph('/out', [inner], { guard: note('out') })]);
    await navigateThrough(nav, '/a', '/b');
    nav.guard(note('navigator'));
    for (const entry of nav.stack) entry.beforeLeave(note(entry.url));
    await nav.navigate('/x', { popUpTo: '/' });
    expect(asked).to.eql(['/b', '/a', 'navigator', 'out', 'in', 'destination']);
  });

  it('asks beforeLeave on every kind of removal, but not on being covered', async () => {
    const nav = await navigateThrough(navOn(PLAIN), '/a');
    const remove = nav.current.beforeLeave(() => false);
    const outcomes = [
      await nav.back(),
      await nav.up(),
      await nav.navigate('/b', { replace: true }),
      await nav.navigate('/b', { popUpTo: '*' }),
      await nav.setStack(['/b']),
      await nav.open('/b'),
    ];
    expect(outcomes).to.eql(Array(6).fill(false));
    expect(await nav.navigate('/b')).to.be.true;
    remove();
    expect(await nav.back({ to: '/' })).to.be.true;
  });

  it('asks a destination’s guard again when a pop uncovers it', async () => {
    let isAllowed = true;
    const nav = navOn([...PLAIN, { route: '/secret', guard: () => isAllowed || '/c' }]);
    await navigateThrough(nav, '/secret', '/a');
    isAllowed = false;
    await nav.back();
    expect(urls(nav)).to.eql(['/', '/c']);
  });

  it('gives a graph or destination its own entry, though an overlay is on top', async () => {
    const seen = [];
    const guard = ({ to }) => void seen.push(to.url);
    const destinations = [
      '/',
      graph('/g', [{ route: '/places/:id', guard }], { guard }),
      { route: '/share/:id', presentation: 'sheet', guard },
    ];
    const restore = (
      await navigateThrough(navOn(destinations), '/places/7', '/share/1', '/share/2')
    ).save();
    seen.length = 0;
    navOn(destinations, { restore });
    expect(seen).to.eql(['/places/7', '/places/7', '/share/1', '/share/2']);
  });

  it('gives a parent’s guard the arguments of its own route, whenever it is asked', async () => {
    const place = route('/places/:id', { id: arg.int, tab: arg.string.default('about') });
    // A detail's parent is asked along with the detail, and again when a narrow host uncovers it.
    const timesAsked = { screen: 1, detail: 2, dialog: 1, sheet: 1 };
    for (const [presentation, times] of Object.entries(timesAsked)) {
      const seen = [];
      const nav = navOn([
        '/',
        { route: place, guard: ({ to }) => void seen.push(to.args) },
        // Here `id` is a string, and there is no `tab`.
        { route: '/places/:id/photos/:photo', parent: place, presentation },
      ]);
      await nav.open('/places/7/photos/2');
      expect(nav.current.args).to.eql({ id: '7', photo: '2' });
      await nav.back();
      expect(seen, presentation).to.eql(Array(times).fill({ id: 7, tab: 'about' }));
    }
  });

  it('rejects when a guard throws or rejects, and stays usable', async () => {
    const nav = navOn(PLAIN);
    const cause = new Error('No network');
    const throwing = () => {
      throw cause;
    };
    for (const guard of [throwing, () => Promise.reject(cause)]) {
      const remove = nav.guard(guard);
      const error = await expectReject(nav.navigate('/a'), 'guard-failed', 'No network');
      expect([error.cause, nav.pending, urls(nav)]).to.eql([cause, null, ['/']]);
      remove();
    }
    expect(await nav.navigate('/a')).to.be.true;
  });

  it('refuses a guard that is not a function', () => {
    const nav = navOn(PLAIN);
    expectThrow(() => nav.guard('/sign-in'), 'bad-guard');
    expectThrow(() => nav.current.beforeLeave(false), 'bad-guard');
  });
});

describe('redirects', () => {
  const signIn = route('/sign-in');
  const guarded = (options?) =>
    navOn([...PLAIN, { route: signIn }, { route: '/account', guard: () => signIn }], options);

  it('marks the entry that it reaches with the first URL asked for', async () => {
    const nav = guarded();
    nav.guard(async ({ to }) => to.route !== '/a' || '/account');
    expect(await nav.navigate('/a?x=1')).to.be.true;
    expect([urls(nav), nav.current.redirectedFrom]).to.eql([['/', '/sign-in'], '/a?x=1']);
  });

  it('keeps the command’s options, and asks a leaving entry only once', async () => {
    const nav = await navigateThrough(guarded(), '/a');
    let asked = 0;
    nav.current.beforeLeave(() => void asked++);
    await nav.navigate('/account', { replace: true });
    expect([urls(nav), asked]).to.eql([['/', '/sign-in'], 1]);
  });

  it('leaves the user where they are when it points at the current screen', async () => {
    const nav = await navigateThrough(guarded(), '/sign-in');
    const entry = nav.current;
    nav.guard(({ to }) => to.route === '/sign-in' || '/sign-in');
    expect([await nav.navigate('/account'), await nav.back()]).to.eql([false, false]);
    expect([nav.current === entry, urls(nav)]).to.eql([true, ['/', '/sign-in']]);
  });

  it('applies to deep links', async () => {
    const nav = guarded();
    await nav.open('app://account');
    expect([urls(nav), nav.current.redirectedFrom]).to.eql([['/', '/sign-in'], '/account']);
  });

  it('does not leave a refused start beneath the screen that it redirects to', async () => {
    let user = '';
    const nav = navOn([{ route: '/', guard: () => !!user || '/sign-in' }, '/sign-in']);
    expect([urls(nav), nav.canGoBack]).to.eql([['/sign-in'], false]);
    user = 'Ana';
    await nav.navigate(nav.current.redirectedFrom, { replace: true });
    expect(urls(nav)).to.eql(['/']);
  });

  it('follows nine in a row, and rejects at ten', async () => {
    const nav = navOn(PLAIN);
    nav.guard(({ to }) => to.args.id === 0 || `/places/${to.args.id - 1}`);
    await expectReject(nav.navigate('/places/10'), 'redirect-loop', '/places/10 -> /places/9');
    expect(urls(nav)).to.eql(['/']);
    await nav.navigate('/places/9');
    expect(urls(nav)).to.eql(['/', '/places/0']);
  });

  it('rejects a target that is unknown or outside the app, and lets no one in', async () => {
    for (const [target, code] of [
      ['/typo', 'no-route'],
      ['https://example.test/', 'bad-url'],
      [new URL('https://example.test/'), 'bad-url'],
    ]) {
      const nav = navOn(['/', { route: '/a', guard: () => target }]);
      await expectReject(nav.navigate('/a'), code);
      expect(urls(nav)).to.eql(['/']);
    }
  });
});

describe('guards at the start', () => {
  function slowStart() {
    const answer = deferred();
    const kinds = [];
    const guard = ({ from, kind }) => (kinds.push([from, kind]), answer.promise);
    return { ...app([{ route: '/', guard }, '/a']), answer, kinds };
  }

  it('has no entry until the guard answers, and a back does not disturb it', async () => {
    const { nav, answer, kinds } = slowStart();
    expect([nav.current, nav.pending.to.url, kinds]).to.eql([null, '/', [[null, 'start']]]);
    await nextTask();
    expect(await nav.back()).to.be.false;
    answer.resolve();
    await nextTask();
    expect([urls(nav), kinds.length]).to.eql([['/'], 1]);
  });

  it('opens a later command’s target instead, on top of its parents', async () => {
    const { nav } = slowStart();
    await nextTask();
    await nav.navigate('/a');
    expect(urls(nav)).to.eql(['/', '/a']);
  });

  it('starts after all when the command that superseded it fails', async () => {
    const { nav, answer } = slowStart();
    await nextTask();
    await expectReject(nav.navigate('/typo'), 'no-route');
    answer.resolve();
    await nextTask();
    expect(urls(nav)).to.eql(['/']);
  });

  it('reports a guard that throws, and can still navigate', async () => {
    const { nav, answer, errors } = slowStart();
    answer.reject(new Error('Offline'));
    await nextTask();
    expect(errors.map(({ code }) => code)).to.eql(['guard-failed']);
    expect(await nav.navigate('/a')).to.be.true;
  });
});
