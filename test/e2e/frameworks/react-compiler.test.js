/* global probe */
import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { openApps } from './app-site.js';
import { appScript, COMPILED_APP } from './bundle.js';

describe('the React helpers under the React Compiler', () => {
  let app, page;
  before(async () => {
    assert.match(await appScript(COMPILED_APP), /function Toolbar\(\) \{\s+const \$ = /);
    ({ page } = app = await openApps({ names: [COMPILED_APP] }));
  });
  after(() => app?.close());

  beforeEach(async () => {
    await app.open(COMPILED_APP);
    await app.defineTags();
    await app.start(COMPILED_APP, 'render');
    await app.settled();
    await app.command('navigate', '/places/7');
  });
  afterEach(() => app.assertQuiet());

  it('update what is rendered from the navigator', async () => {
    await app.sees('#back', 'Back');
    await app.sees('#stack', '[/][/places/7]');
    await app.sees('#href', '#/about');
    await app.click('#back button');
    await app.sees('#back', '');
    await app.sees('#stack', '[/]');
  });

  it('update what is rendered from the entry and its graph', async () => {
    await app.click('.args button');
    await app.sees('.args', '8');
    await app.sees('#stack', '[/][/places/8]');
    await page.evaluate(() => probe.entry.setState({ tags: ['sun', 'sea'] }));
    await app.sees('.state', 'sunsea');
    await app.click('.state button');
    await app.sees('.state', '');
    await page.evaluate(() => probe.entry.graph.setState({ cart: 2 }));
    await app.sees('.cart', '2');
  });

  it('give the real entry, and run no effect again when it or the stack changes', async () => {
    await app.sees('.top', 'true');
    await page.evaluate(() => {
      probe.events.length = 0;
      probe.entry.setState({ tags: ['sun'] });
    });
    await app.command('navigate', '/about');
    await app.sees('#place .top', 'false');
    await page.evaluate(() => probe.pageNav.back({ to: probe.entry, result: 5 }));
    await app.sees('.stars', '5');
    await app.sees('.top', 'true');
    const seen = await page.evaluate(() => [
      probe.entry === document.querySelector('nav-host').nav.current,
      probe.events,
    ]);
    assert.deepEqual(seen, [true, []]);
  });
});
