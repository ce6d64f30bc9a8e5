import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { driveApp } from '../../support/app-driver.js';
import { NEEDS_BUTTONS, useBrowserButtons } from '../../support/browser-buttons.js';
import { without } from '../../support/browsers/without.js';
import { openSite, until } from '../../support/site.js';
import { appPage, isAt } from './pages.js';

const NEEDS_STORAGE = { skip: without.includes('storage') };
const QUICK = 'close-on-back show-duration="0" hide-duration="0"';

const SCREENS = `
  <script type="module">import 'segue-elements/reveal-panel.js';</script>
  <nav-destination route="/"><a id="list" href="#/list">List</a></nav-destination>
  <nav-destination route="/list" args="page: int = 1">
    <template>
      <button id="next" onclick="nav.current.step({ args: { page: nav.current.args.page + 1 } })">Next</button>
      <button id="write" onclick="document.querySelector('#note').show()">Write</button>
      <button id="more" onclick="document.querySelector('.menu').show()">More</button>
      <reveal-panel id="note" class="note" ${QUICK}>
        <button id="done" onclick="this.parentNode.hide()">Done</button>
      </reveal-panel>
      <reveal-panel class="menu" ${QUICK}>
        <a id="home" href="#/" onclick="this.parentNode.hide()">Home</a>
      </reveal-panel>
    </template>
  </nav-destination>`;

let site, page;
before(async () => {
  site = await openSite({ pages: { '/app.html': appPage('', SCREENS) } });
  ({ page } = site);
});
after(() => site.close());

/** Runs in the page: whether just these panels are open, and the browser is at this record. */
function hasOpen(classes, recordIndex) {
  const open = [...document.querySelectorAll('reveal-panel[open]')].map((tag) => tag.className);
  const { index } = history.state.segue;
  if (open.join(' ') === classes && index === recordIndex && !window.errors.length) return true;
  throw new Error(`[${open}] is open at record ${index}, with the errors [${window.errors}]`);
}

/** Drives the page through `read`, which runs a function in it. */
function drive(read) {
  const wait = (check, ...args) => until({ evaluate: read }, check, ...args);
  return {
    /** Waits for the list, with this query, these open panels and this record. */
    async reaches(query, classes, recordIndex) {
      await wait(isAt, ['/', `/list${query}`]);
      await wait(hasOpen, classes, recordIndex);
    },
    async click(selector) {
      const centre = await wait((wanted) => {
        const { x, y, width, height } = document.querySelector(wanted).getBoundingClientRect();
        return width > 0 && [x + width / 2, y + height / 2];
      }, selector);
      await page.mouse.click(...centre);
    },
    async openList() {
      await driveApp(page).leave(`${site.origin}/blank.html`);
      await driveApp(page).leave(`${site.origin}/app.html`);
      await wait(isAt, ['/']);
      await this.click('#list');
      await this.reaches('', '', 1);
    },
    wait,
  };
}

describe('steps, in real history', () => {
  const user = drive((...args) => page.evaluate(...args));
  const go = (delta) => page.evaluate((by) => history.go(by), delta);

  it('survive a reload, and reopen a panel that has an id', NEEDS_STORAGE, async () => {
    await user.openList();
    await user.click('#next');
    await user.click('#write');
    await user.reaches('?page=2', 'note', 3);
    await user.click('#more');
    await user.reaches('?page=2', 'note menu', 4);

    await driveApp(page).leave('reload');
    await user.reaches('?page=2', 'note', 3);
    await go(-2);
    await user.reaches('', '', 1);
    await go(-1);
    await user.wait(isAt, ['/']);
    await go(3);
    await user.reaches('?page=2', 'note', 3);
  });

  it('leave no record behind when a panel closes itself, also as it navigates', async () => {
    await user.openList();
    await user.click('#write');
    await user.reaches('', 'note', 2);
    await user.click('#done');
    await user.reaches('', '', 1);
    await user.click('#more');
    await user.reaches('', 'menu', 2);
    await user.click('#home');
    await user.wait(isAt, ['/', '/list', '/']);
    await user.wait(hasOpen, '', 2);
    await go(-1);
    await user.reaches('', '', 1);
  });
});

describe("steps, with the browser's own buttons", NEEDS_BUTTONS, () => {
  let buttons, user;
  before(async () => {
    buttons = await useBrowserButtons(page);
    user = drive(buttons.read);
  });

  it('are undone by Back and redone by Forward, one at a time', async () => {
    await user.openList();
    await user.click('#next');
    await user.click('#write');
    await user.reaches('?page=2', 'note', 3);
    for (const [press, ...expected] of [
      [buttons.back, '?page=2', '', 2],
      [buttons.forward, '?page=2', 'note', 3],
      [buttons.back, '?page=2', '', 2],
      [buttons.back, '', '', 1],
    ]) {
      await press();
      await user.reaches(...expected);
    }
    await buttons.back();
    await user.wait(isAt, ['/']);
  });

  it('do not make Back leave the site when a script takes them after a Back', async () => {
    await user.openList();
    await user.click('#next');
    await user.reaches('?page=2', '', 2);
    await buttons.back();
    await user.reaches('', '', 1);
    const length = await buttons.read(() => {
      window.nav.current.step({ args: { page: 5 } });
      void document.querySelector('#note').show();
      return history.length;
    });
    await user.reaches('?page=5', 'note', 2);
    assert.equal(await buttons.read(() => history.length), length);
    await buttons.back();
    await user.reaches('?page=5', '', 2);
    await buttons.back();
    await user.reaches('', '', 1);
  });
});
