// Nothing here may use `page.evaluate()`, which would give the page user activation.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { NEEDS_BUTTONS, useBrowserButtons } from '../../support/browser-buttons.js';
import { openSite } from '../../support/site.js';
import { appPage, isAt, SCREENS } from './pages.js';

/** The recipe from docs/guides/guards.md. */
const ASK_BEFORE_LEAVING = `addEventListener('naventer', ({ entry }) => {
  if (entry.route !== '/form') return;
  entry.model('guard', () => {
    const allow = entry.beforeLeave(() => {
      nav.navigate('/discard');
      return false;
    });
    entry.onResult('/discard', (answer) => {
      if (answer !== 'discard') return;
      allow();
      nav.back();
    });
  });
});`;

describe("the browser's own Back button", NEEDS_BUTTONS, () => {
  let site, page, buttons;
  before(async () => {
    site = await openSite({ pages: { '/app.html': appPage('', SCREENS, ASK_BEFORE_LEAVING) } });
    ({ page } = site);
    buttons = await useBrowserButtons(page);
  });
  after(() => site.close());

  const reaches = (...urls) => buttons.until(isAt, urls);
  const navigate = (url) => buttons.read((to) => window.nav.navigate(to), url);
  async function back(...urls) {
    await buttons.back();
    await reaches(...urls);
  }
  async function click(selector) {
    const centre = await buttons.read((wanted) => {
      const { x, y, width, height } = document.querySelector(wanted).getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }, selector);
    await page.mouse.click(...centre);
  }
  async function open() {
    await page.goto(`${site.origin}/blank.html`);
    await page.goto(`${site.origin}/app.html`);
    await reaches('/');
    assert.equal(await buttons.read(() => navigator.userActivation.hasBeenActive), false);
  }
  async function openDraft() {
    await open();
    await click('#edit');
    await reaches('/', '/form');
    await click('#draft');
    await page.keyboard.type('Dear');
  }

  it('opens and closes "Discard changes?" with no tap between, and keeps the draft', async () => {
    await openDraft();
    for (let round = 0; round < 2; round++) {
      await back('/', '/form', '/discard');
      await back('/', '/form');
    }
    assert.equal(await buttons.read(() => document.querySelector('#draft').value), 'Dear');
  });

  it('leaves the form when the answer is to discard, and then the site', async () => {
    await openDraft();
    await back('/', '/form', '/discard');
    await click('#discard');
    await reaches('/');
    await buttons.back();
    await buttons.until(() => location.pathname === '/blank.html');
  });

  it('takes neither Escape, Shift nor a scripted click for activation', async () => {
    await openDraft();
    await back('/', '/form', '/discard');
    await page.keyboard.press('Shift');
    await buttons.read(() => document.body.click());
    await page.keyboard.press('Escape');
    await reaches('/', '/form');
    await back('/', '/form', '/discard');
  });

  it('undoes the navigations of a timer one by one', async () => {
    await open();
    await page.mouse.click(300, 300);
    await navigate('/a');
    await back('/');
    await navigate('/b');
    await navigate('/c');
    await reaches('/', '/b', '/c');
    await back('/', '/b');
    await back('/');
  });

  it('returns to an app that navigated before it was touched', async () => {
    await open();
    await navigate('/a');
    await reaches('/', '/a');
    await page.goto(`${site.origin}/blank.html?next`);
    await back('/', '/a');
    await page.keyboard.press('Tab');
    await back('/');
  });

  it('is not needed by an untouched app that calls history.back() itself', async () => {
    await open();
    await navigate('/a');
    await navigate('/b');
    await buttons.read(() => history.back());
    await reaches('/', '/a');
    await buttons.read(() => history.forward());
    await reaches('/', '/a', '/b');
  });
});
