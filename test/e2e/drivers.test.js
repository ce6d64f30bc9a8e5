// The drivers must do what a person's hardware does, or the tests that use them could not fail.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { NEEDS_BUTTONS, useBrowserButtons } from '../support/browser-buttons.js';
import { openSite, until } from '../support/site.js';
import { NEEDS_TOUCH, usePhone } from '../support/touch.js';

const PAGE = `<!doctype html><meta name="viewport" content="width=device-width">
  <title>Plain page</title><body style="margin: 0; height: 20000px"><p style="margin: 0">Text</p>
  <script>
    window.heard = [];
    for (const type of ['click', 'touchstart', 'touchend', 'touchcancel']) {
      document.body.addEventListener(type, ({ touches }) => heard.push(type + (touches?.length ?? '')));
    }
  </script>`;

describe('the touch screen', NEEDS_TOUCH, () => {
  let site, page, touch;
  before(async () => {
    site = await openSite({ pages: { '/plain': PAGE } });
    page = site.page;
    touch = await usePhone(page);
  });
  after(() => site.close());
  const open = () => page.goto(`${site.origin}/plain?${Math.random()}`);
  const hears = (events) => until(page, (wanted) => globalThis.heard.join() === wanted, events);

  it('makes a click of a tap that slips', async () => {
    await open();
    await touch.tap([100, 300], { slip: [0, 8] });
    await hears('touchstart1,touchend0,click');
  });

  it('has two fingers, and can lose them', async () => {
    await open();
    await touch.down([100, 300]);
    const second = await touch.down([200, 300]);
    await second.up();
    await touch.cancel();
    await hears('touchstart1,touchstart2,touchend1,touchcancel0');
  });

  it('stops the page with a drag, and lets it coast after a fling', async () => {
    await open();
    await touch.drag([100, 500], [0, -300]);
    await until(page, () => scrollY > 250);
    // Chromium predicts where a finger will be, so it scrolls up to one step further.
    assert.ok((await page.evaluate(() => scrollY)) < 340);
    await touch.fling([100, 500], [0, -300]);
    await until(page, () => scrollY > 1000);
  });
});

describe("the browser's own Back button", NEEDS_BUTTONS, () => {
  let site, buttons;
  before(async () => {
    site = await openSite({ pages: { '/plain': PAGE } });
    buttons = await useBrowserButtons(site.page);
  });
  after(() => site.close());

  /** Opens the page from a blank one, and pushes two records after a click. */
  async function openWithRecords() {
    await site.page.goto(`${site.origin}/blank.html`);
    await site.page.mouse.click(50, 50);
    await site.page.goto(`${site.origin}/plain`);
    await site.page.mouse.click(50, 50);
    await buttons.read(() => ['#a', '#b'].forEach((hash) => history.pushState(null, '', hash)));
    await buttons.back();
    await buttons.until(() => location.hash === '#a');
  }

  it('goes through the records of a page', async () => {
    await openWithRecords();
    await buttons.back();
    await buttons.until(() => location.pathname === '/plain' && !location.hash);
    await buttons.forward();
    await buttons.until(() => location.hash === '#a');
  });

  it('leaves a page that has pushed a record without user activation', async () => {
    await openWithRecords();
    await buttons.read(() => history.pushState(null, '', '#unasked'));
    await buttons.back();
    await buttons.until(() => location.pathname === '/blank.html');
  });
});
