// Operates examples, their controls and the toolbar in Storybook's own window.
// Run `npm run build:storybook` first.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { until } from '../../support/site.js';
import { press, restingUrl, useManager } from './use-manager.js';

const manager = useManager();

const boxOf = async (frame, selector) => (await frame.waitForSelector(selector)).boundingBox();
const exampleBox = async (example) => (await example.frameElement()).boundingBox();
const isChecked = (name, value) => document.querySelector(`#control-${name}`).checked === value;
const pressSwitch = (name) => press(manager.page, `label[for="control-${name}"]`);

describe('on a docs page', () => {
  for (const kind of ['dialog', 'sheet']) {
    it(`a ${kind} stays in its frame, and the page around it can still be used`, async () => {
      const example = await manager.openExample(`navigation-nav-destination--${kind}`, 'docs');
      await restingUrl(example);
      await press(example, 'a[href="#/places/stream"]');
      assert.equal(await restingUrl(example), '/places/stream');

      const frame = await exampleBox(example);
      assert.equal(frame.width, 390);
      assert.deepEqual(await boxOf(example, '>>> dialog:modal'), frame);
      assert.equal(await manager.preview.$('>>> dialog:modal'), null);
    });
  }

  it('two panes have the room to stand side by side', async () => {
    const example = await manager.openExample('navigation-nav-destination--two-panes', 'docs');
    await restingUrl(example);
    const [row, photo] = [await boxOf(example, '.row'), await boxOf(example, 'img[height]')];
    assert.ok(row.x + row.width <= photo.x);
  });

  it('Copy code gives the code that plays', async () => {
    const { page } = manager;
    await manager.openExample('motion-motion-scene--children', 'docs');
    const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
    await page.browserContext().overridePermissions(new URL(page.url()).origin, permissions);
    await press(manager.preview, '.docblock-code-toggle');
    await manager.preview.waitForSelector('.sbdocs pre::-p-text(addEventListener)');
    await press(manager.preview, 'button::-p-text(Copy code)');

    const copied = await until(page, () => navigator.clipboard.readText());
    const playing = await manager.preview.$eval('live-example', ({ code }) => code);
    const withoutLayout = (code) => code.replace(/\s/g, '');
    assert.equal(withoutLayout(copied), withoutLayout(playing));
    assert.match(copied, /import 'segue-elements\/motion-scene.js';/);
  });
});

describe('a control', () => {
  for (const [id, name, tag] of [
    ['motion-reveal-panel--from-a-fab', 'open', 'reveal-panel'],
    ['motion-fab-morph--plus-to-check', 'active', 'fab-morph'],
    ['motion-fab-morph--menu', 'active', 'fab-morph'],
  ]) {
    it(`follows a press on the FAB, and then undoes it: ${id}`, async () => {
      const example = await manager.openExample(id);
      await until(manager.page, isChecked, name, false);
      await press(example, 'fab-morph');
      await until(manager.page, isChecked, name, true);

      await pressSwitch(name);
      // The frame is still the same one, so the tag has animated instead of starting again.
      await until(example, (...[tag, name]) => !document.querySelector(tag)[name], tag, name);
      await until(example, () => !document.querySelector('fab-morph').active);
    });
  }

  it("follows a pager's tabs, and then selects another", async () => {
    const example = await manager.openExample('shell-nav-pager--under-a-photo');
    await press(example, 'nav-pager >>> [role=tab]:nth-of-type(3)');
    await manager.page.waitForSelector('input[value=notes]:checked');
    await press(manager.page, 'input[value=about]');
    await until(example, () => document.querySelector('nav-pager').value === 'about');
  });

  it("changes a graph's start", async () => {
    const id = 'navigation-nav-graph--wizard';
    await manager.openExample(id);
    await press(manager.page, 'input[value="/order/pay"]');
    const example = await manager.example(id, 'story', /start="\/order\/pay"/);
    await restingUrl(example);
    await press(example, 'button[data-route="/order"]');
    assert.equal(await restingUrl(example), '/order/pay');
  });

  it('turns swipe back off', async () => {
    const id = 'navigation-nav-host--swipe-back';
    const { mouse } = manager.page;
    async function urlAfterSwipe(example) {
      assert.equal(await restingUrl(example), '/places/stream');
      // The host sets up its gestures when the page is idle.
      await example.evaluate(() => new Promise((done) => requestIdleCallback(() => done())));
      const { x, y } = await exampleBox(example);
      await mouse.move(x + 8, y + 500);
      await mouse.down();
      await mouse.move(x + 300, y + 500, { steps: 8 });
      await mouse.up();
      return restingUrl(example);
    }
    assert.equal(await urlAfterSwipe(await manager.openExample(id)), '/');
    await pressSwitch('swipeBack');
    const without = await manager.example(id, 'story', /^(?![^]*swipe-back)/);
    assert.equal(await urlAfterSwipe(without), '/places/stream');
  });
});

describe('an example that opens on its second screen', () => {
  it('has no Up button on its first', async () => {
    const example = await manager.openExample('shell-nav-app-bar--with-up');
    assert.equal(await restingUrl(example), '/places/stream');
    await press(example, 'nav-app-bar >>> [part~=up]');
    assert.equal(await restingUrl(example), '/');
    await example.waitForSelector('nav-app-bar >>> [part~=up]', { hidden: true, timeout: 10_000 });
  });
});

describe('the story of preloading', () => {
  it('loads a place while the mouse rests on its link, and then opens it', async () => {
    const example = await manager.openExample('navigation-preloading--on-intent');
    await restingUrl(example);
    await example.evaluate(() => new Promise((done) => requestIdleCallback(() => done())));
    await example.hover('a[href="#/places/stream"]');
    await until(example, () => document.querySelector('output').value === 'Loaded stream.');
    assert.equal(await restingUrl(example), '/');
    await press(example, 'a[href="#/places/stream"]');
    assert.equal(await restingUrl(example), '/places/stream');
  });
});

describe('right to left', () => {
  it('mirrors the bars of an example that is already playing', async () => {
    const example = await manager.openExample('shell-nav-bar--bar');
    await restingUrl(example);
    async function sideOf(selector) {
      const [frame, box] = [await exampleBox(example), await boxOf(example, selector)];
      return box.x + box.width / 2 < frame.x + frame.width / 2 ? 'left' : 'right';
    }
    await press(example, 'a[href="#/places/stream"]');
    await restingUrl(example);
    const sides = async () => [
      await sideOf('nav-app-bar >>> [part~=up]'),
      await sideOf('nav-bar >>> [part~=tab]'),
    ];
    assert.deepEqual(await sides(), ['left', 'left']);

    await press(manager.page, 'button[aria-label^="Text direction"]');
    await press(manager.page, '[role=option]::-p-text(RTL)');
    await until(example, () => document.dir === 'rtl');
    assert.deepEqual(await sides(), ['right', 'right']);
  });
});

describe('the Accessibility panel', () => {
  it('checks the inside of an example, and finds no violation in the server pages', async () => {
    const preview = await manager.load('/story/navigation-nav-page--static-site', '');
    const report = await until(preview, () => {
      const [finished] = window.__STORYBOOK_ADDONS_CHANNEL__.last('storyFinished');
      return finished.reporters.find(({ type }) => type === 'a11y').result;
    });
    assert.deepEqual(report.violations, []);
    assert.ok(report.passes.some(({ id }) => id === 'image-alt'));
  });
});
