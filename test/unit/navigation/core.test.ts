import { expect } from 'chai';
import { createNav } from '../../../src/navigation/nav.js';
import { NavigatorCore, type NavigatorHooks } from '../../../src/navigation/navigator-core.js';
import { backTargetOf } from '../../../src/navigation/stack/back-target.js';
import { graph, nextTask, slowGuard, TABBED, urls, navigateThrough } from './helpers.js';

/** The navigator as a host drives it. */
function hosted(routes, hooks: Partial<NavigatorHooks> = {}, ...actions) {
  const core = new NavigatorCore({ onError: (error) => expect.fail(error), ...hooks });
  const configure = (list) =>
    core.configure({
      destinations: list.map((route) => (typeof route === 'string' ? { route } : route)),
    });
  configure(routes);
  core.begin(...actions);
  return { core, configure, nav: createNav(core, (url) => `#${url}`) };
}

describe('the navigator in a host', () => {
  it('opens a cold deep link into a tab, or the start if a guard vetoes it', () => {
    const tabs = (guard?) => [
      graph('/a', ['/a'], { tab: true }),
      graph('/b', ['/b', '/b/:id'], { tab: true, guard }),
    ];
    const link = { type: 'open', uri: '/b/7' };
    expect(urls(hosted(tabs(), {}, link).nav)).to.eql(['/b', '/b/7']);
    expect(
      urls(
        hosted(
          tabs(() => false),
          {},
          link,
        ).nav,
      ),
    ).to.eql(['/a']);
  });

  it('opens a typed URL on top, with the parents that are missing, unless it is there', async () => {
    const { core, nav } = hosted(['/', '/a', '/b', '/b/:id']);
    const open = (uri) => core.dispatch({ action: { type: 'open', uri, onTop: true } });
    await navigateThrough(nav, '/a');
    await open('/b/7');
    expect(urls(nav)).to.eql(['/', '/a', '/b', '/b/7']);
    await nav.setStack(['/b/7']);
    expect([await open('/b/7'), urls(nav)]).to.eql([false, ['/b/7']]);
  });

  it('names the entry that back() would show, in this tab or in the first', async () => {
    const { core, nav } = hosted(TABBED);
    expect(backTargetOf(core)).to.be.undefined;
    const { current: inFirstTab } = await navigateThrough(nav, '/places/1');
    await navigateThrough(nav, '/me/edit');
    expect(backTargetOf(core)).to.equal(nav.stack[0]);
    await nav.back();
    expect(backTargetOf(core)).to.equal(inFirstTab);
    await nav.back();
    expect(nav.current).to.equal(inFirstTab);
  });

  it('can go back to a first tab that has no entry yet', () => {
    const { core, nav } = hosted(TABBED, {}, { type: 'open', uri: '/me' });
    expect([nav.canGoBack, backTargetOf(core)]).to.eql([true, undefined]);
  });

  it('marks only the Back that switches to the first tab', async () => {
    const { core, nav } = hosted(TABBED);
    const commits = [];
    core.commits.add(({ kind, isBackToFirstTab }) => commits.push([kind, isBackToFirstTab]));
    await navigateThrough(nav, '/me/edit');
    await nav.back();
    await nav.back();
    await nav.selectTab('/me');
    await nav.selectTab('/places');
    expect(commits).to.eql([
      ['push', false],
      ['pop', false],
      ['pop', true],
      ['tab', false],
      ['tab', false],
    ]);
  });

  it('asks the host before any guard', async () => {
    const { nav } = hosted(['/', '/a'], { beforeNavigate: ({ kind }) => kind !== 'pop' });
    await navigateThrough(nav, '/a');
    nav.current.beforeLeave(() => expect.fail('Asked too early'));
    expect(await nav.back()).to.be.false;
  });

  it('leaves disposal to a host that animates the exit', async () => {
    const retired = [];
    const { nav } = hosted(['/', '/a'], { deferDisposal: (entries) => retired.push(...entries) });
    const { current } = await navigateThrough(nav, '/a');
    await nav.back();
    expect(retired).to.have.members([current]);
    expect([current.lifecycle, current.signal.aborted]).to.eql(['leaving', false]);
  });

  it('shows a detail beside its parent only when wide', async () => {
    const { core, nav } = hosted(['/', { route: '/d', presentation: 'detail' }]);
    await navigateThrough(nav, '/d');
    core.setWide(true);
    expect(nav.visible.map(({ lifecycle }) => lifecycle)).to.eql(['visible', 'active']);
    core.setWide(false);
    expect(nav.stack.map(({ lifecycle }) => lifecycle)).to.eql(['covered', 'active']);
  });

  it('matches again when destinations come or go, and keeps the entries that stay', async () => {
    const { configure, nav } = hosted(['/', '/a', '*']);
    const [root] = (await navigateThrough(nav, '/a', '/late')).stack;
    nav.stack[1].beforeLeave(() => false);
    configure(['/', '/late']);
    expect(nav.stack.map(({ route }) => route)).to.eql(['/', '/late']);
    expect(nav.stack[0]).to.equal(root);
    configure(['/other']);
    expect(urls(nav)).to.eql(['/other']);
  });

  it('keeps an entry whose guard was pending while the destinations changed', async () => {
    const { guard, calls } = slowGuard();
    const { configure, nav } = hosted(['/', { route: '/a', guard }]);
    nav.navigate('/a', { extras: 'kept' });
    configure(['/', '/a', '/b']);
    calls[0].resolve();
    await nextTask();
    expect(nav.current).to.equal(calls[0].to).and.include({ extras: 'kept' });
  });

  it('undoes pushes for Back, and reopens them under their ids for Forward', async () => {
    const { core, nav } = hosted(['/', '/a', '/b']);
    const targets = (await navigateThrough(nav, '/a', '/b')).stack.map(({ id, url }) => ({
      id,
      url,
      tab: '',
    }));
    const traverse = (action) =>
      core.dispatch({ action: { type: 'traverse', undo: [], ...action } });
    await traverse({ forward: false, undo: [targets[2].id, targets[1].id], targets: [targets[0]] });
    expect(urls(nav)).to.eql(['/']);
    await traverse({ forward: true, targets: targets.slice(1) });
    expect(nav.stack.map(({ id, url }) => ({ id, url, tab: '' }))).to.eql(targets);
  });
});

describe('a result in two panes', () => {
  /** A list with its detail, under a sheet. `listen` notes what an entry receives from the sheet. */
  async function underSheet({ isWide }) {
    const { core, nav } = hosted([
      '/',
      { route: '/detail', presentation: 'detail' },
      { route: '/filter', presentation: 'sheet' },
    ]);
    core.setWide(isWide);
    const [list, detail] = (await navigateThrough(nav, '/detail', '/filter')).stack;
    const received = [];
    const listen = (entry) =>
      entry.onResult('/filter', (value) => received.push([entry.url, value]));
    return { nav, list, detail, listen, received };
  }

  it('goes to the list if the detail has no receiver for its route', async () => {
    const { nav, list, detail, listen, received } = await underSheet({ isWide: true });
    listen(list);
    detail.onResult('/', () => received.push('another route'));
    await nav.back({ result: 'new' });
    listen(detail);
    expect(received).to.eql([['/', 'new']]);
  });

  it('goes to the detail alone if both have a receiver', async () => {
    const { nav, list, detail, listen, received } = await underSheet({ isWide: true });
    listen(detail);
    listen(list);
    await nav.back({ result: 'new' });
    expect(received).to.eql([['/detail', 'new']]);
  });

  it('waits at the detail if neither has a receiver', async () => {
    const { nav, list, detail, listen, received } = await underSheet({ isWide: true });
    await nav.back({ result: 'new' });
    listen(list);
    listen(detail);
    expect(received).to.eql([['/detail', 'new']]);
  });

  it('never goes to a list that is covered', async () => {
    const { nav, list, detail, listen, received } = await underSheet({ isWide: false });
    listen(list);
    await nav.back({ result: 'new' });
    listen(detail);
    expect(received).to.eql([['/detail', 'new']]);
  });
});
