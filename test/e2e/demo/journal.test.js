import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import sharp from 'sharp';
import { without } from '../../support/browsers/without.js';
import { NEEDS_STORAGE, urlsOf, useDemo } from './use-demo.js';

const MOUNTAINS = ['Picos de Europa', 'Aitzgorri', 'Summit sunset'];

const demo = useDemo();

const expectFocusOnFilter = () =>
  demo.until(() => document.activeElement.shadowRoot?.activeElement?.ariaLabel === 'Filter');

async function searchFor(text) {
  await demo.app.press('nav-app-bar >>> [part=search]');
  await demo.page.keyboard.type(text);
  await demo.until((q) => document.querySelector('nav-host').nav.current.args.q === q, text);
}

describe('the demo’s journal', () => {
  it('runs from the built autoload.js, and loads no other copy of the tags', async () => {
    await demo.open();
    const paths = await demo.read(() =>
      performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
    );
    assert.ok(paths.includes('/dist/bundle/autoload.js'));
    assert.deepEqual(
      paths.filter((path) => /^\/(src|dist\/elements)\/|segue\.js/.test(path)),
      [],
    );
  });

  it('filters by the result of a sheet, also after a reload, and sorts', async () => {
    await demo.open();
    await demo.action('Filter');
    await demo.app.reload();
    await demo.app.click('[data-route-result="mountains"]');
    await demo.expectTitles('.cards', MOUNTAINS);
    await demo.action('Sort by title');
    await demo.expectTitles('.cards', MOUNTAINS.toSorted());
  });

  it('names its filter, and gives the focus back to Filter after the sheet', async () => {
    await demo.open();
    await demo.action('Filter');
    await demo.app.click('[data-route-result="mountains"]');
    await expectFocusOnFilter();
    await demo.until(
      () =>
        document
          .querySelector('nav-app-bar')
          .shadowRoot.querySelector('[part~=headline]')
          .textContent.trim() === 'Mountains',
    );

    await demo.page.keyboard.press('Enter');
    await demo.until(() => location.hash === '#/filter?topic=mountains');
    await demo.app.settled();
    const chosen = () => document.querySelector('.topics [aria-pressed=true]').textContent.trim();
    assert.equal(await demo.read(chosen), 'Mountains');
    await demo.page.keyboard.press('Escape');
    await expectFocusOnFilter();
  });

  it('filters while a place is open beside it, and their two FABs differ', () =>
    demo.inWideWindow(async () => {
      await demo.app.click('[route="/places/1"]');
      await demo.action('Filter');
      const urls = await urlsOf(demo.app.click('[data-route-result="mountains"]'));
      assert.deepEqual(urls, ['/', '/places/1']);
      await demo.expectTitles('.cards', MOUNTAINS);
      await expectFocusOnFilter();

      const icons = await demo.read(() =>
        ['#journal', '.place'].map((name) => document.querySelector(`${name} fab-morph`).from),
      );
      assert.deepEqual(icons, ['add', 'edit']);
    }));

  it('draws Sort as upright arrows, unlike the level lines of Filter', async () => {
    await demo.open();
    const shapes = await demo.read(() =>
      ['Sort by title', 'Filter'].map((label) => {
        const bar = document.querySelector('nav-app-bar').shadowRoot;
        const { width, height } = bar.querySelector(`[aria-label="${label}"] path`).getBBox();
        return width / height > 1.4 ? 'wide' : 'square';
      }),
    );
    assert.deepEqual(shapes, ['square', 'wide']);
  });

  it('draws a focus ring on the card that Tab reaches', async () => {
    await demo.open();
    await demo.read(async () => {
      const [first, second] = document.querySelectorAll('.card container-transform');
      second.style.setProperty('--md-sys-color-secondary', '#f0f');
      first.focus();
    });
    await demo.page.keyboard.press('Tab');
    await demo.expectFocus('[route="/places/2"]');
    const [left, top] = await demo.read(() => {
      const { left, top, height } = document.activeElement.getBoundingClientRect();
      return [left + 1, top + height / 2].map((at) => Math.round(at * devicePixelRatio));
    });
    const picture = Buffer.from(await demo.page.screenshot({ encoding: 'base64' }), 'base64');
    const pixel = await sharp(picture).extract({ left, top, width: 1, height: 1 }).raw().toBuffer();
    assert.deepEqual([...pixel.subarray(0, 3)], [255, 0, 255]);
  });

  it('warns only if a change cannot be saved', async () => {
    await demo.open('#/places/3');
    await demo.action('Favourite');
    await demo.action('Back');
    const isWarning = await demo.read(() => document.querySelector('.notice').checkVisibility());
    assert.equal(isWarning, without.includes('storage'));
  });

  it('follows a change that is made in another tab of the browser', NEEDS_STORAGE, async () => {
    await demo.open();
    await demo.read(() => {
      // A frame has a window of its own, so its writes reach the app as another tab's do.
      const { contentWindow } = document.body.appendChild(document.createElement('iframe'));
      const marks = { 1: { isDeleted: true } };
      contentWindow.localStorage.setItem('journal', JSON.stringify({ marks }));
    });
    await demo.until(() => !document.querySelector('[route="/places/1"]'));
  });
});

describe('the demo’s search', () => {
  it('keeps a search in the URL, and the tab as it was left', async () => {
    await demo.open();
    const { length } = await demo.tab('search');
    await searchFor('fig');
    assert.deepEqual(
      [(await demo.app.settled()).length, ...(await urlsOf(demo.app.reload()))],
      [length, '/search?q=fig'],
    );
    await demo.expectTitles('.results', ['Half a fig']);
    await demo.app.click('.result');
    await demo.tab('settings');
    assert.deepEqual(await urlsOf(demo.app.go(-1)), ['/search?q=fig', '/places/2']);
  });

  it('finds words in the story, in any order, and with any accents', async () => {
    await demo.open('#/search');
    for (const query of ['snow', 'picos europa', 'EURÓPA, picos']) {
      await searchFor(query);
      await demo.expectTitles('.results', ['Picos de Europa']);
      await demo.page.keyboard.press('Escape');
      await demo.until(() => document.querySelector('.count').textContent === 'Found 9 places');
    }
    await searchFor('picos fig');
    await demo.expectTitles('.results', []);
    const summary = await demo.read(() => document.querySelector('.count').textContent);
    assert.equal(summary, 'Nothing matches “picos fig”.');
  });
});
