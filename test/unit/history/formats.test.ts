import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { SessionStore } from '../../../src/history/browser/session-store.js';
import { FakeBrowser, loadApp } from './fake-browser.js';

const TABS = ['/a', '/b'].map((route) => ({
  route,
  tab: true,
  destinations: [{ route }, { route: `${route}/:id` }],
}));

describe('version 1 of the history formats', () => {
  let fixture, browser;
  beforeEach(async () => {
    fixture = JSON.parse(readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8'));
    browser = new FakeBrowser('/');
    browser.write('replace', { segue: fixture.record }, fixture.href);
  });

  it('opens a stored session whole', () => {
    browser.stored.set('segue:sessions', fixture.sessions);
    browser.stored.set('segue:session:s1', JSON.stringify(fixture.session));
    const app = loadApp(browser, TABS);
    expect(app.errors).to.eql([]);
    expect(browser.href).to.equal(fixture.href);
    browser.onLeave();
    const stored = JSON.parse(browser.stored.get('segue:session:s1'));
    expect(stored.records).to.eql(fixture.session.records);
    const entries = ({ saved }) =>
      saved.stacks.flatMap((stack) => stack.entries.map((e) => [e.id, e.url, e.state, e.view]));
    expect(entries(stored)).to.eql(entries(fixture.session));
  });

  it('opens a record by itself', () => {
    const { nav } = loadApp(browser, TABS);
    expect(nav.stack.map(({ id, url }) => [id, url])).to.eql([
      ['b0', '/b'],
      ['b1', '/b/1'],
    ]);
  });
});

describe('version 2 of the session', () => {
  it('opens with its steps, both behind and ahead', async () => {
    const url = new URL('fixtures/version-2.json', import.meta.url);
    const fixture = JSON.parse(readFileSync(url, 'utf8'));
    const browser = new FakeBrowser('/');
    browser.write('replace', { segue: fixture.record }, fixture.href);
    browser.write('push', { segue: { ...fixture.record, index: 3 } }, fixture.href);
    browser.position--;
    browser.stored.set('segue:sessions', fixture.sessions);
    browser.stored.set('segue:session:s2', JSON.stringify(fixture.session));
    const app = loadApp(browser, TABS).reload();
    expect(JSON.parse(browser.stored.get('segue:session:s2'))).to.eql(fixture.session);

    await app.go(1);
    expect(app.nav.current.state).to.eql({ isOpen: true });
    await app.nav.back();
    await app.nav.back();
    expect([app.urls, app.errors]).to.eql([['/a', '/a/1'], []]);
  });
});

describe('the size of what is stored', () => {
  it('keeps a record small, however deep the stack', () => {
    const browser = new FakeBrowser('/#/a');
    const { nav } = loadApp(browser, TABS);
    nav.setStack(Array.from({ length: 1000 }, (_, id) => `/a/${id}`));
    expect(browser.state.segue.entries).to.have.length(50);
    expect(browser.state.segue.entries.at(-1)[1]).to.equal('/a/999');
  });

  it('keeps the ten latest sessions', () => {
    const browser = new FakeBrowser('/');
    const store = new SessionStore(browser, () => {});
    const session = {
      version: 1,
      records: [],
      index: -1,
      saved: { version: 1, tab: '', stacks: [] },
    };
    for (let count = 0; count < 12; count++) store.write(`s${count}`, session);
    expect([store.read('s1'), store.read('s2')]).to.eql([undefined, session]);
  });
});
