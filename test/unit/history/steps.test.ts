import { expect } from 'chai';
import { FakeBrowser, loadApp, OTHER_SITE } from './fake-browser.js';

const DESTINATIONS = [
  ...['/a', '/b'].map((route) => ({
    route,
    tab: true,
    destinations: [{ route }, { route: `${route}/:id`, args: 'q: string?' }],
  })),
  { route: '/ask', presentation: 'dialog' },
];

/** An app on `/a/1`, which was pushed on `/a`. */
function open(options?) {
  const browser = new FakeBrowser('/#/a');
  const app = loadApp(browser, DESTINATIONS, options);
  app.nav.navigate('/a/1');
  return { browser, app, nav: app.nav, entry: app.nav.current };
}

/** The address, which must be the top entry's URL, and that entry's state. */
function shown({ address, nav, errors }) {
  expect([nav.current.url, errors]).to.eql([address, []]);
  return [address, nav.current.state];
}

describe('steps in history', () => {
  it('adds a record for each, which Back undoes and Forward redoes, with no guard', async () => {
    const { browser, app, nav, entry } = open();
    nav.guard(() => false);
    const { length } = browser;
    entry.step({ args: { q: 'fig' } });
    entry.step({ state: { isOpen: true } });
    expect(browser.length).to.equal(length + 2);
    for (const [delta, ...expected] of [
      [-1, '/a/1?q=fig', {}],
      [-1, '/a/1', {}],
      [2, '/a/1?q=fig', { isOpen: true }],
      [-2, '/a/1', {}],
      [1, '/a/1?q=fig', {}],
    ]) {
      await app.go(delta);
      expect(shown(app)).to.eql(expected);
    }
    expect([nav.current, browser.length]).to.eql([entry, length + 2]);
  });

  it('follows nav.back(), and leaves the step for Forward', async () => {
    const { browser, app, nav, entry } = open();
    const { position } = browser;
    entry.step({ args: { id: '2' } });
    nav.back();
    await browser.pass();
    expect([...shown(app), browser.position]).to.eql(['/a/1', {}, position]);
    await app.go(1);
    expect([...shown(app), nav.current]).to.eql(['/a/2', {}, entry]);
  });

  it('redoes a step with the values that it last had', async () => {
    const { app, entry } = open();
    entry.step({ args: { q: 'f' }, state: { picked: [] } });
    entry.setArgs({ q: 'fig' });
    entry.setState({ picked: [4] });
    await app.go(-1);
    await app.go(1);
    expect(shown(app)).to.eql(['/a/1?q=fig', { picked: [4] }]);
  });

  it('goes back past them on up(), and Forward reopens the screen before its steps', async () => {
    const { browser, app, nav, entry } = open();
    entry.step({ args: { q: 'fig' }, state: { isOpen: true } });
    nav.up();
    await browser.pass();
    expect([app.address, browser.position]).to.eql(['/a', 1]);
    await app.go(1);
    expect(shown(app)).to.eql(['/a/1', {}]);
    await app.go(1);
    expect(shown(app)).to.eql(['/a/1?q=fig', { isOpen: true }]);
    expect(app.urls).to.have.length(2);
  });

  it('keeps them when a guard vetoes a Back that would pop their entry', async () => {
    const { browser, app, entry } = open();
    entry.beforeLeave(() => false);
    entry.step({ args: { q: 'fig' } });
    const { position } = browser;
    await app.go(-2);
    expect([...shown(app), browser.position]).to.eql(['/a/1?q=fig', {}, position]);
  });

  it('closes an overlay first, or both at once', async () => {
    const { app, nav, entry } = open();
    entry.step({ state: { isOpen: true } });
    nav.navigate('/ask');
    await app.go(-1);
    expect(shown(app)).to.eql(['/a/1', { isOpen: true }]);
    await app.go(1);
    await app.go(-2);
    expect([app.urls, entry.state]).to.eql([['/a', '/a/1'], {}]);
  });

  it('undoes the step of another tab that a long Back passes', async () => {
    const { app, nav } = open();
    nav.selectTab('/b');
    const other = nav.current;
    other.step({ state: { isOpen: true } });
    await app.go(-2);
    expect([app.address, other.state]).to.eql(['/a/1', {}]);
  });

  it('skips the record of a step that was removed from beneath another, or while covered', async () => {
    const { app, nav, entry } = open();
    for (const key of ['first', 'second', 'third']) entry.step({ state: { [key]: true } });
    entry.undoStepThatSet('first');
    nav.navigate('/a/2');
    entry.undoStepThatSet('third');
    await app.go(-1);
    expect(shown(app)).to.eql(['/a/1', { second: true }]);
    await app.go(-1);
    expect(shown(app)).to.eql(['/a/1', {}]);
    await app.go(-1);
    expect(app.urls).to.eql(['/a']);
  });

  it('undoes a fragment link and a step in their order', async () => {
    const { browser, app, entry } = open();
    entry.step({ state: { isOpen: true } });
    browser.enterHash('#part');
    await browser.pass();
    await app.go(-1);
    expect(shown(app)).to.eql(['/a/1', { isOpen: true }]);
    await app.go(-1);
    expect(shown(app)).to.eql(['/a/1', {}]);
  });

  it('restores the right one on a return from another site to an earlier record', async () => {
    const { browser, app, entry } = open();
    entry.step({ args: { q: 'fig' } });
    entry.step({ state: { isOpen: true } });
    browser.leaveForOtherSite();
    await app.go(-2);
    const returned = loadApp(browser, DESTINATIONS);
    expect(shown(returned)).to.eql(['/a/1?q=fig', {}]);
    await returned.go(-1);
    expect(shown(returned)).to.eql(['/a/1', {}]);
  });

  it('keeps the address but not the steps in a reload with no storage', async () => {
    const { browser, app, entry } = open();
    entry.step({ args: { q: 'fig' } });
    browser.storageFault = 'blocked';
    const reloaded = app.reload();
    expect(shown(reloaded)).to.eql(['/a/1?q=fig', {}]);
    await reloaded.go(-1);
    expect(reloaded.urls).to.eql(['/a']);
  });

  it('pushes nothing without user activation, and each Back still undoes one', async () => {
    const { browser, app, nav, entry } = open();
    nav.navigate('/a/2');
    await browser.press(-1);
    const { length } = browser;
    for (const q of ['a', 'b', 'c']) entry.step({ args: { q } });
    await browser.pass();
    expect([browser.length, browser.isSkippable]).to.eql([length, false]);
    for (const address of ['/a/1?q=b', '/a/1?q=a', '/a/1', '/a', OTHER_SITE]) {
      await browser.press(-1);
      expect(app.address).to.equal(address);
    }
  });

  it('pops the entry once the 100 steps that are kept have been undone', async () => {
    const { app, entry } = open();
    for (let count = 1; count <= 103; count++) entry.step({ state: { count } });
    for (let count = 0; count < 100; count++) await app.go(-1);
    expect(shown(app)).to.eql(['/a/1', { count: 3 }]);
    await app.go(-1);
    expect(app.urls).to.eql(['/a']);
  });
});
