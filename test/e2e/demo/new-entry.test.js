import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { NEEDS_STORAGE, SCREEN, urlsOf, useDemo } from './use-demo.js';

const DISCARD = '[data-route-result="discard"]';
const DONE = '.added md-filled-button';
const SEND = '.upload md-filled-button';

const demo = useDemo();

const countCards = () => demo.read(() => document.querySelectorAll('.card:not([inert])').length);

async function addEntry(title) {
  await demo.describeEntry(title);
  await demo.page.keyboard.press('Enter');
  return demo.finishUpload();
}

/** Runs in the page. Notes each time that the browser would show a validation bubble. */
function watchBubbles() {
  window.bubbles = 0;
  addEventListener('invalid', () => window.bubbles++, { capture: true });
}

describe('the demo’s new entry', () => {
  it('asks before a draft is discarded, on Back as on Up', async () => {
    await demo.open();
    await demo.app.click('#journal fab-morph');
    await demo.app.click('.choices input');
    assert.deepEqual(await urlsOf(demo.app.go(-1)), ['/', '/new/photo', '/discard']);
    assert.deepEqual(await urlsOf(demo.app.go(-1)), ['/', '/new/photo']);
    await demo.action('Back');
    assert.deepEqual(await urlsOf(demo.app.click(DISCARD)), ['/']);
  });

  it('discards a draft after a reload with the question open', NEEDS_STORAGE, async () => {
    await demo.open();
    await demo.app.click('#journal fab-morph');
    await demo.app.click('.choices input');
    await demo.app.go(-1);
    assert.deepEqual(await urlsOf(demo.app.reload()), ['/', '/new/photo', '/discard']);
    assert.deepEqual(await urlsOf(demo.app.click(DISCARD)), ['/']);
  });

  it(
    'keeps a draft through a reload, and the entry after the tab is closed',
    NEEDS_STORAGE,
    async () => {
      await demo.open();
      await demo.describeEntry('Mine');
      await demo.app.reload();
      await demo.app.press(SEND);
      await demo.finishUpload();
      assert.deepEqual(await urlsOf(demo.app.reload()), ['/']);
      assert.equal(await countCards(), 10);

      assert.equal((await demo.reopen('#/places/10')).title, 'Mine');
      await demo.action('Back');
      assert.equal(await countCards(), 10);
    },
  );

  it('is sent by Enter, focuses Done, and cannot be reached again by Back or Forward', async () => {
    await demo.open();
    assert.deepEqual(await urlsOf(addEntry('Mine')), ['/', '/added']);
    await demo.expectFocus(DONE);
    assert.deepEqual(await urlsOf(demo.app.go(-1)), ['/']);
    assert.deepEqual(await urlsOf(demo.app.go(1)), ['/']);
    assert.equal(await countCards(), 10);
  });

  it('adds nothing if the user leaves during the upload and discards', async () => {
    await demo.open();
    await demo.describeEntry('Mine');
    await demo.app.press(SEND);
    await demo.expectFocus('.upload .status');
    assert.equal((await urlsOf(demo.app.go(-1))).at(-1), '/discard');
    // The upload's time runs out while the question is open.
    await demo.read(() => window.finishUpload());
    assert.deepEqual(await urlsOf(demo.app.click(DISCARD)), ['/']);
    assert.equal(await countCards(), 9);
  });

  it('can be sent again if the user leaves during the upload and keeps editing', async () => {
    await demo.open();
    await demo.describeEntry('Mine');
    await demo.page.keyboard.press('Enter');
    await demo.expectFocus('.upload .status');
    await demo.action('Back');
    await demo.app.click('md-text-button[autofocus]');
    await demo.app.press(SEND);
    await demo.expectFocus('.upload .status');
    await demo.finishUpload();
    await demo.app.click(DONE);
    assert.equal(await countCards(), 10);
  });

  it('is shown in a journal that was filtered, sorted and scrolled', async () => {
    await demo.open();
    await demo.action('Filter');
    await demo.app.click('[data-route-result="home"]');
    await demo.action('Sort by title');
    await demo.read(() => {
      // One column makes the list long, whatever the size of the window.
      document.querySelector('.cards').style.gridTemplateColumns = '300px';
      document.querySelector('nav-host').nav.current.scroller.scrollTop = 200;
    });
    await addEntry('Quiet peaks');
    await demo.app.click(DONE);
    await demo.until(() => {
      const card = document.querySelector('[route="/places/10"]');
      return [card.querySelector('img'), card.querySelector('.title')].every((part) => {
        const { left, top, width, height } = part.getBoundingClientRect();
        return document.elementFromPoint(left + width / 2, top + height / 2) === part;
      });
    });
  });

  it('refuses no photo, and a title of spaces, with messages of its own', async () => {
    await demo.open('#/new/photo');
    await demo.read(watchBubbles);
    assert.deepEqual(await urlsOf(demo.app.click('#choose md-filled-button')), ['/', '/new/photo']);
    const photoStep = () => ({
      message: document.querySelector('.error').textContent,
      radio: getComputedStyle(document.querySelector('.choices input')).appearance,
    });
    assert.deepEqual(await demo.read(photoStep), {
      message: 'Choose a photo to continue.',
      radio: 'none',
    });

    await demo.app.click('.choices input');
    await demo.app.click('#choose md-filled-button');
    await demo.app.press('[name=title]');
    await demo.page.keyboard.type('   ');
    await demo.app.press(SEND);
    await demo.expectFocus('[name=title][error]');
    const outcome = () => [document.activeElement.errorText, !!window.finishUpload, window.bubbles];
    assert.deepEqual(await demo.read(outcome), ['Give the entry a title', false, 0]);
  });

  it('wraps a title of one long word wherever it is shown', async () => {
    const expectWrapped = async (selector) => {
      const fit = await demo.read((css) => {
        const element = document.querySelector(css);
        const range = document.createRange();
        range.selectNodeContents(element);
        const text = range.getBoundingClientRect();
        const box = element.getBoundingClientRect();
        return {
          isWrapped: range.getClientRects().length > 1,
          isInside: text.right <= box.right + 1 && box.right <= document.body.clientWidth,
        };
      }, selector);
      assert.deepEqual(fit, { isWrapped: true, isInside: true }, selector);
    };
    await demo.open();
    await demo.read(() => void (document.body.style.width = '360px'));
    await demo.until(() => !document.querySelector('nav-bar[rail]'));
    await demo.still();
    await addEntry('W'.repeat(30));
    await expectWrapped('.added p');
    await demo.app.click(DONE);
    await demo.still();
    await expectWrapped('.card .title');
    await demo.app.click('[route="/places/10"]');
    await expectWrapped(`${SCREEN} .name`);
    await demo.tab('search');
    await expectWrapped('.results .title');
  });
});
