import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { driveApp } from '../support/app-driver.js';
import { collectErrors, runFirst } from '../support/collect-errors.js';
import { shortenMotion } from '../support/shorten-motion.js';
import { openSite, until } from '../support/site.js';
import { without } from '../support/browsers/without.js';

let site, page, app;
before(async () => {
  site = await openSite({ built: true, middleware: [collectErrors, runFirst(shortenMotion)] });
  ({ page } = site);
  app = driveApp(page, { autoloads: true });
});
after(() => site.close());

const open = (url = '') => app.open(`${site.origin}/demo/${url}`);
const NEEDS_STORAGE = { skip: without.includes('storage') };
const urlsOf = async (state) => (await state).urls;
const tab = (name) => app.click(`nav-bar >>> a[href$="${name}"]`);
const action = (label) => app.click(`nav-app-bar >>> [aria-label="${label}"]`);

async function searchFor(text) {
  await app.press('nav-app-bar >>> [part=search]');
  await page.keyboard.type(text);
  await until(page, (query) => location.hash.endsWith(query), `?q=${text}`);
}

/** Runs in the page. What follows the scroll is never over, and does not count. */
const isStill = () =>
  document
    .getAnimations()
    .every(({ timeline, playState }) => timeline !== document.timeline || playState !== 'running');

/** Waits until the items that are in the layout have these titles. */
const expectTitles = (list, titles) =>
  until(
    page,
    (selector, expected) =>
      [...document.querySelectorAll(`${selector} > :not([inert]) .title`)]
        .map(({ textContent }) => textContent)
        .join() === expected,
    list,
    titles.join(),
  );

describe('the demo', () => {
  beforeEach(() => open());
  afterEach(async () => assert.deepEqual(await page.evaluate(() => window.errors), []));

  it('runs from the built autoload.js, and loads no other copy of the tags', async () => {
    const paths = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
    );
    assert.ok(paths.includes('/dist/bundle/autoload.js'));
    assert.deepEqual(
      paths.filter((path) => /^\/(src|dist\/elements)\/|segue\.js/.test(path)),
      [],
    );
  });

  it('goes from a card to its photo, and Back, Forward and reload retrace that', async () => {
    const deepest = ['/', '/places/2', '/places/2/photo'];
    assert.equal((await app.click('[route="/places/2"]')).title, 'Half a fig');
    assert.deepEqual(await urlsOf(app.click('.hero')), deepest);
    assert.deepEqual(await urlsOf(app.reload()), deepest);
    assert.deepEqual(await urlsOf(app.go(-2)), ['/']);
    assert.deepEqual(await urlsOf(app.go(1)), deepest.slice(0, 2));
    assert.deepEqual(await urlsOf(action('Back')), ['/']);
  });

  it('filters by the result of a sheet, also after a reload, and sorts', async () => {
    await action('Filter');
    await app.reload();
    await app.click('[data-route-result="mountains"]');
    await expectTitles('.cards', ['Picos de Europa', 'Aitzgorri', 'Summit sunset']);
    await action('Sort by title');
    await expectTitles('.cards', ['Aitzgorri', 'Picos de Europa', 'Summit sunset']);
  });

  it('keeps a search in the URL, and the tab as it was left', async () => {
    const { length } = await tab('search');
    await searchFor('fig');
    assert.deepEqual(
      [(await app.settled()).length, ...(await urlsOf(app.reload()))],
      [length, '/search?q=fig'],
    );
    await expectTitles('.results', ['Half a fig']);
    await app.click('.result');
    await tab('settings');
    assert.deepEqual(await urlsOf(app.go(-1)), ['/search?q=fig', '/places/2']);
  });

  it('asks before a draft is discarded, on Back as on Up', async () => {
    await app.click('#journal fab-morph');
    await app.click('.choices input');
    assert.deepEqual(await urlsOf(app.go(-1)), ['/', '/new/photo', '/discard']);
    assert.deepEqual(await urlsOf(app.go(-1)), ['/', '/new/photo']);
    await action('Back');
    assert.deepEqual(await urlsOf(app.click('[data-route-result="discard"]')), ['/']);
  });

  it('discards a draft after a reload with the question open', NEEDS_STORAGE, async () => {
    await app.click('#journal fab-morph');
    await app.click('.choices input');
    await app.go(-1);
    assert.deepEqual(await urlsOf(app.reload()), ['/', '/new/photo', '/discard']);
    assert.deepEqual(await urlsOf(app.click('[data-route-result="discard"]')), ['/']);
  });

  it('adds an entry through the form, which then leaves the stack', NEEDS_STORAGE, async () => {
    await app.click('#journal fab-morph');
    await app.click('.choices input');
    await app.click('#choose md-filled-button');
    await app.press('[name=title]');
    await page.keyboard.type('Mine');
    await app.reload();
    await app.press('.upload md-filled-button');
    await until(page, () => !!document.querySelector('.upload [data-route]'));
    await until(page, isStill);
    assert.deepEqual(await urlsOf(app.click('.upload [data-route]')), ['/']);
    await until(page, isStill);
    assert.equal((await app.click('[route="/places/10"]')).title, 'Mine');
    assert.equal((await app.reload()).title, 'Mine');
  });

  it('keeps a note and a favourite', NEEDS_STORAGE, async () => {
    await open('#/places/3');
    await action('Favourite');
    await app.press('.place fab-morph');
    await until(page, () => document.activeElement.matches('md-outlined-text-field'));
    await page.keyboard.type('Windy');
    await app.reload();
    const read = () =>
      ['.note', '.favorite']
        .map((name) => document.querySelector(name))
        .map((el) => el.pressed ?? el.textContent);
    assert.deepEqual(await page.evaluate(read), ['Windy', true]);
  });

  it('opens the note of a place that is open in two tabs, in each of them', async () => {
    const openNotes = () =>
      [...document.querySelectorAll('.note-panel[open]')].map((panel) =>
        document.querySelector('nav-host').nav.current.element.contains(panel),
      );
    const pressNoteButton = () => app.click('[data-screen]:not([inert]) .place fab-morph');
    await app.click('[route="/places/2"]');
    await tab('search');
    await searchFor('fig');
    await expectTitles('.results', ['Half a fig']);
    await until(page, isStill);
    await app.click('.result');

    async function openAndCloseNote() {
      await pressNoteButton();
      assert.deepEqual(await page.evaluate(openNotes), [true]);
      await until(page, isStill);
      await pressNoteButton();
      assert.deepEqual(await page.evaluate(openNotes), []);
    }
    await openAndCloseNote();
    await app.click('nav-bar >>> a');
    await openAndCloseNote();
  });

  it('closes the note on Back, and keeps the tab in the URL', async () => {
    await open('#/places/3');
    await app.click('.place nav-pager >>> [part~=tab]:nth-of-type(2)');
    await until(page, () => location.hash === '#/places/3?tab=colours');
    await app.click('.place fab-morph');
    assert.deepEqual(await urlsOf(app.go(-1)), ['/', '/places/3?tab=colours']);
    await until(page, () => !document.querySelector('.note-panel').open);
  });

  it(
    'reopens the note after a reload, and gives its button the focus on Escape',
    NEEDS_STORAGE,
    async () => {
      await open('#/places/3');
      await app.click('.place fab-morph');
      await app.reload();
      await until(page, () => document.querySelector('.note-panel').open);
      await until(page, isStill);
      await app.press('.note-panel md-outlined-text-field');
      await page.keyboard.press('Escape');
      await until(page, () => document.activeElement.matches('.place fab-morph'));
    },
  );

  it('deletes a place, and brings it back with Undo', async () => {
    const hasCard = (isExpected) => !!document.querySelector('[route="/places/2"]') === isExpected;
    await app.click('[route="/places/2"]');
    await action('Delete');
    await until(page, hasCard, false);
    await until(page, isStill);
    await app.press('body > div >>> button');
    await until(page, hasCard, true);
  });

  it('changes flavour in its settings', async () => {
    await tab('settings');
    await app.press('[value=green]');
    await until(page, () => document.documentElement.dataset.flavor === 'green');
  });

  it('shows the not-found screen for a place that does not exist', async () => {
    assert.equal((await open('#/places/99')).title, 'Not found');
  });
});
