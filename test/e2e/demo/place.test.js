import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { NEEDS_EMULATION, NEEDS_STORAGE, SCREEN, urlsOf, useDemo } from './use-demo.js';

/** A test can have the server refuse one of these photos, or hold the other back. */
const troubled = {
  failing: '/demo/photos/music-room.jpg',
  hanging: '/demo/photos/window-dogs.jpg',
};
let isFailing = false;
let hanging;

async function troublePhotos(context, next) {
  if (context.path === troubled.hanging) await hanging;
  if (context.path === troubled.failing && isFailing) context.status = 503;
  else await next();
  // Otherwise the browser may show a copy that an earlier test left.
  if (Object.values(troubled).includes(context.path)) context.set('cache-control', 'no-store');
}

const demo = useDemo({ middleware: [troublePhotos] });

/** Runs in the page: what the user can see of the open place. */
function readPlace() {
  const shows = (selector) => !!document.querySelector(`.place ${selector}`)?.checkVisibility();
  const hero = document.querySelector('.hero');
  return {
    text: shows('[data-page=story] p') && document.querySelector('.place .name').textContent,
    hasPlaceholder:
      hero.offsetHeight > 150 && getComputedStyle(hero).backgroundColor !== 'rgba(0, 0, 0, 0)',
    progress: shows('md-circular-progress'),
    failure: shows('.photo-status p'),
  };
}

const expectPhoto = (state) =>
  demo.until((name) => document.querySelector('.hero').dataset.state === name, state);

describe('a place in the demo', () => {
  it('goes from a card to its photo, and Back, Forward and reload retrace that', async () => {
    const { app } = demo;
    const deepest = ['/', '/places/2', '/places/2/photo'];
    await demo.open();
    assert.equal((await app.click('[route="/places/2"]')).title, 'Half a fig');
    assert.deepEqual(await urlsOf(app.click('.hero')), deepest);
    assert.deepEqual(await urlsOf(app.reload()), deepest);
    assert.deepEqual(await urlsOf(app.go(-2)), ['/']);
    assert.deepEqual(await urlsOf(app.go(1)), deepest.slice(0, 2));
    assert.deepEqual(await urlsOf(demo.action('Back')), ['/']);
  });

  it('shows its title once, at the top and when scrolled', async () => {
    const expectTitleIn = (expected) =>
      demo.until((where) => {
        const { shadowRoot } = document.querySelector('nav-app-bar');
        // In a wide window, the journal has a bar too.
        const bar = [...shadowRoot.querySelectorAll('.bar')].at(-1);
        const name = document.querySelector('.place .name');
        const inBar = getComputedStyle(bar.querySelector('.middle')).opacity !== '0';
        const inScreen = name.getBoundingClientRect().bottom > bar.getBoundingClientRect().bottom;
        return inBar === (where === 'bar') && inScreen === (where === 'screen');
      }, expected);
    await demo.open('#/places/2');
    await expectTitleIn('screen');
    await demo.read(() => {
      document.querySelector('.place').style.paddingBottom = '100vh';
      const { scroller } = document.querySelector('nav-host').nav.current;
      scroller.scrollTop = document.querySelector('.hero').offsetHeight - 56;
    });
    await expectTitleIn('bar');
  });

  it('keeps a note and a favourite after the tab is closed', NEEDS_STORAGE, async () => {
    await demo.open('#/places/3');
    await demo.action('Favourite');
    await demo.app.press('.place fab-morph');
    await demo.expectFocus('md-outlined-text-field');
    await demo.page.keyboard.type('Windy');
    await demo.reopen('#/places/3');
    const marks = () => [
      document.querySelector('.note').textContent,
      document.querySelector('.favorite').pressed,
    ];
    assert.deepEqual(await demo.read(marks), ['Windy', true]);
  });

  it('opens the note of a place that is open in two tabs, in each of them', async () => {
    const openNotes = () =>
      [...document.querySelectorAll('.note-panel[open]')].map((panel) =>
        document.querySelector('nav-host').nav.current.element.contains(panel),
      );
    const pressNoteButton = () => demo.app.click(`${SCREEN} .place fab-morph`);
    await demo.open('#/places/2');
    await demo.tab('search');
    await demo.still();
    await demo.app.click('.results [href="#/places/2"]');

    async function openAndCloseNote() {
      await pressNoteButton();
      assert.deepEqual(await demo.read(openNotes), [true]);
      await demo.still();
      await pressNoteButton();
      assert.deepEqual(await demo.read(openNotes), []);
    }
    await openAndCloseNote();
    await demo.app.click('nav-bar >>> a');
    await openAndCloseNote();
  });

  it('closes the note on Back, and keeps the tab in the URL', async () => {
    await demo.open('#/places/3');
    await demo.app.click('.place nav-pager >>> [part~=tab]:nth-of-type(2)');
    await demo.until(() => location.hash === '#/places/3?tab=colours');
    await demo.app.click('.place fab-morph');
    assert.deepEqual(await urlsOf(demo.app.go(-1)), ['/', '/places/3?tab=colours']);
    await demo.until(() => !document.querySelector('.note-panel').open);
  });

  it(
    'reopens the note after a reload, and focuses its button on Escape',
    NEEDS_STORAGE,
    async () => {
      await demo.open('#/places/3');
      await demo.app.click('.place fab-morph');
      await demo.app.reload();
      await demo.until(() => document.querySelector('.note-panel').open);
      await demo.still();
      await demo.app.press('.note-panel md-outlined-text-field');
      await demo.page.keyboard.press('Escape');
      await demo.expectFocus('.place fab-morph');
    },
  );

  it('is deleted, and comes back with Undo', async () => {
    const hasCard = (isExpected) => !!document.querySelector('[route="/places/2"]') === isExpected;
    await demo.open();
    await demo.app.click('[route="/places/2"]');
    await demo.action('Delete');
    await demo.until(hasCard, false);
    await demo.still();
    await demo.app.press('body > div >>> button');
    await demo.until(hasCard, true);
  });

  it('shows the not-found screen if it does not exist', async () => {
    assert.equal((await demo.open('#/places/99')).title, 'Not found');
  });
});

describe('a photo in the demo', () => {
  const loaded = { hasPlaceholder: false, progress: false, failure: false };
  const missing = { ...loaded, hasPlaceholder: true };

  it('that hangs leaves the text, a placeholder and a progress indicator', async (test) => {
    let release;
    // The settings have no photos, so the page's `load` event does not wait for this one.
    await demo.open('#/settings');
    hanging = new Promise((resolve) => (release = resolve));
    test.after(release);
    await demo.app.click('nav-bar >>> a');
    await demo.app.click('[route="/places/6"]');
    const text = 'The welcome';
    assert.deepEqual(await demo.read(readPlace), { ...missing, text, progress: true });
    release();
    await expectPhoto('loaded');
    assert.deepEqual(await demo.read(readPlace), { ...loaded, text });
  });

  it('that fails leaves the text and a message, and loads once back online', async (test) => {
    isFailing = true;
    test.after(() => (isFailing = false));
    await demo.open('#/places/9');
    await expectPhoto('failed');
    const text = 'The music room';
    assert.deepEqual(await demo.read(readPlace), { ...missing, text, failure: true });
    // The palette cannot be read either, and says so.
    await demo.until(() => window.errors.length > 0);

    isFailing = false;
    await demo.read(() => dispatchEvent(new Event('online')));
    await expectPhoto('loaded');
    assert.deepEqual(await demo.read(readPlace), { ...loaded, text });
    for (const error of await demo.read(() => window.errors.splice(0))) {
      assert.match(error, /music-room\.jpg/);
    }
  });

  it('opens in a viewer that Escape and Close both close', async () => {
    await demo.open('#/places/2');
    await demo.app.click('.hero');
    await demo.page.keyboard.press('Escape');
    await demo.expectFocus('.hero');
    assert.deepEqual(await urlsOf(demo.app.settled()), ['/', '/places/2']);
    await demo.app.click('.hero');
    assert.deepEqual(await urlsOf(demo.app.click('.viewer [data-route]')), ['/', '/places/2']);
  });

  it('has its Close button and its credit clear of a notch', NEEDS_EMULATION, async (test) => {
    const devtools = await demo.page.createCDPSession();
    const setInsets = (insets) => devtools.send('Emulation.setSafeAreaInsetsOverride', { insets });
    await setInsets({ top: 59, left: 47, bottom: 34 });
    test.after(() => setInsets({}));
    await demo.open('#/places/2/photo');
    const margins = await demo.read(() => {
      const { top, left } = document.querySelector('.viewer [data-route]').getBoundingClientRect();
      const { bottom } = document.querySelector('.viewer .credit').getBoundingClientRect();
      return [top, left, innerHeight - bottom].map(Math.round);
    });
    assert.deepEqual(margins, [59 + 16, 47 + 16, 34 + 16]);
  });
});
