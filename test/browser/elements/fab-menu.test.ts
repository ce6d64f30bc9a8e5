import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import '../../../src/elements/fab-morph/define.js';
import '../../../src/elements/nav-app-bar/define.js';
import { deepActiveElement } from '../../../src/support/composed-tree.js';
import { mountMarkup } from '../../support/host.js';
import { click, frame, watchConsole } from './tag-helpers.js';

const ACTIONS = `
  <nav-action id="note" icon="edit" label="Note"></nav-action>
  <nav-action id="album" icon="photo" label="Album" route="/album"></nav-action>
  <nav-action label="Hidden" hidden></nav-action>
  <nav-action id="upload" icon="upload" label="Upload <b>files</b>" disabled></nav-action>`;

async function mountMenu({ attributes = '', place = 'bottom', actions = ACTIONS, time = 0 } = {}) {
  const app = await mountMarkup(`
    <style>
      body { margin: 0; --md-sys-motion-duration-medium2: ${time}ms; --md-sys-motion-duration-short3: ${time / 2}ms }
    </style>
    <nav-app-bar></nav-app-bar>
    <nav-host history="memory" transition="none" style="width: 400px; height: 400px">
      <nav-destination route="/" label="Home">
        <nav-action icon="search" label="Search"></nav-action>
        <fab-morph menu label="Create" ${attributes} style="position: fixed; ${place}: 16px; inset-inline-end: 16px">
          ${actions}
        </fab-morph>
        <button id="after">After</button>
      </nav-destination>
      <nav-destination route="/album" label="Album">Album</nav-destination>
    </nav-host>`);
  const fab = app.$('fab-morph');
  const inFab = (selector) => fab.shadowRoot.querySelector(selector);
  const items = () => [...fab.shadowRoot.querySelectorAll('[role^=menuitem]')];
  return { ...app, fab, items, button: inFab('#button'), menu: () => inFab('[role=menu]') };
}

const boxOf = (element) => element.getBoundingClientRect().toJSON();
const focusedName = () => deepActiveElement().ariaLabel ?? deepActiveElement().textContent.trim();
const until = (check) => waitUntil(check, `${check}`, { interval: 10, timeout: 5000 });

describe('<fab-morph menu>', () => {
  watchConsole();
  afterEach(() => resetMouse());

  it("opens its actions above a close button, at Material's sizes", async () => {
    const { fab, button, items } = await mountMenu({ attributes: 'extended size="large"' });
    expect([button.ariaHasPopup, button.ariaExpanded]).to.eql(['menu', 'false']);
    await click(fab);
    expect([button.ariaExpanded, button.ariaPressed]).to.eql(['true', null]);
    const texts = items().map((item) => item.textContent.trim());
    expect(texts).to.eql(['Note', 'Album', 'Upload <b>files</b>']);

    const close = boxOf(fab);
    expect(close).to.include({ width: 56, height: 56 });
    expect(getComputedStyle(fab).borderRadius).to.equal('28px');
    items().forEach((item, index) => {
      const bottom = close.top - 8 - (2 - index) * 60;
      expect(boxOf(item)).to.include({ height: 56, bottom });
      expect(boxOf(item).right).to.be.closeTo(close.right, 0.1);
    });
    await expect(fab).to.be.accessible();
  });

  it('keeps its actions out of the app bar for as long as it has a menu', async () => {
    const { $, fab } = await mountMenu();
    const inBar = () => !!$('nav-app-bar').shadowRoot.querySelector('[aria-label=Note]');
    await until(() => $('nav-app-bar').shadowRoot.querySelector('[aria-label=Search]'));
    expect(inBar()).to.be.false;
    fab.menu = false;
    await until(inBar);
  });

  it('closes before a choice is heard, and ignores a disabled one', async () => {
    const { $, fab, items } = await mountMenu();
    const heard = [];
    fab.addEventListener('change', () => heard.push(`change ${fab.active}`));
    for (const id of ['note', 'upload']) {
      $(`#${id}`).addEventListener('click', () => heard.push(`${id} ${fab.active}`));
    }
    await click(fab);
    await click(items()[2]);
    await click(items()[0]);
    expect(heard).to.eql(['change true', 'change false', 'note false']);
    await until(() => items().length === 0);
  });

  it("follows an action's route, and has the focus again after Back", async () => {
    const { fab, items, host, urls, back } = await mountMenu();
    await click(fab);
    await click(items()[1]);
    await host.settled;
    expect(urls()).to.eql(['/', '/album']);
    await back();
    expect([fab.active, focusedName()]).to.eql([false, 'Create']);
  });

  it('closes on a press outside, beside an item or on itself, and when its screen leaves', async () => {
    const { fab, menu, go } = await mountMenu();
    const ways = {
      outside: () => click([40, 200]),
      beside: () =>
        click([Math.round(boxOf(menu()).left) + 12, Math.round(boxOf(menu()).top) + 30]),
      itself: () => click(fab),
      disabled: () => Object.assign(fab, { disabled: true }).updateComplete,
      leaving: () => go('/album'),
    };
    for (const [name, close] of Object.entries(ways)) {
      await Object.assign(fab, { disabled: false, active: true }).updateComplete;
      expect(menu().inert, name).to.be.false;
      await close();
      expect(fab.active, name).to.be.false;
    }
  });

  it('is a step with close-on-back, which every way of closing takes back', async () => {
    const { fab, nav, host, items, back, go, urls } = await mountMenu({
      attributes: 'close-on-back',
    });
    for (const [name, close] of Object.entries({
      back,
      escape: () => sendKeys({ press: 'Escape' }),
      choice: () => click(items()[0]),
      route: () =>
        click(items()[1])
          .then(() => host.settled)
          .then(() => back()),
      leaving: () => go('/album').then(() => back()),
    })) {
      await click(fab);
      expect([fab.active, nav.canGoBack], name).to.eql([true, true]);
      await close();
      await host.settled;
      expect([fab.active, nav.canGoBack, urls()], name).to.eql([false, false, ['/']]);
    }
  });

  it('follows the keyboard pattern of a menu button', async () => {
    const { fab } = await mountMenu();
    const last = 'Upload <b>files</b>';
    fab.focus();
    for (const [press, name, isOpen] of [
      ['Enter', 'Note', true],
      ['ArrowDown', 'Album', true],
      ['End', last, true],
      ['ArrowDown', 'Note', true],
      ['a', 'Album', true],
      ['Escape', 'Create', false],
      ['ArrowUp', last, true],
      ['Home', 'Note', true],
      [' ', 'Create', false],
      ['ArrowDown', 'Note', true],
      ['Tab', 'After', false],
    ]) {
      await sendKeys({ press });
      expect([focusedName(), fab.active], press).to.eql([name, isOpen]);
    }
  });

  it('follows its actions while it is open, and keeps the focus', async () => {
    const { $, fab, items } = await mountMenu();
    await click(fab);
    $('#note').remove();
    $('#album').pressed = true;
    await until(() => items()[0].ariaChecked === 'true');
    expect(focusedName()).to.equal('Album');
  });

  it('opens downwards and to the right where that is where the room is', async () => {
    const { fab, items } = await mountMenu({ attributes: 'dir="rtl"', place: 'top' });
    await click(fab);
    expect(boxOf(items()[0])).to.include({ left: boxOf(fab).left, top: boxOf(fab).bottom + 8 });
  });

  it('scrolls when it has too many items, and wraps a long label', async () => {
    const actions = `<nav-action label="${'Long '.repeat(30)}"></nav-action>`.repeat(9);
    const { fab, host, menu, items } = await mountMenu({ actions });
    await click(fab);
    expect(boxOf(menu()).top).to.be.at.least(boxOf(host).top);
    expect(boxOf(items()[0]).left).to.be.at.least(boxOf(host).left);
    await sendKeys({ press: 'End' });
    expect(boxOf(items()[8]).bottom).to.be.at.most(boxOf(fab).top + 1);
  });

  it('brings the nearest item in first, and turns back from where it is', async () => {
    const { fab, items } = await mountMenu({ time: 20_000 });
    const opacities = () => items().map((item) => Number(getComputedStyle(item).opacity));
    const pauseAt = (time) => {
      for (const animation of items().flatMap((item) => item.getAnimations())) {
        animation.pause();
        animation.currentTime = time;
      }
    };
    fab.click();
    pauseAt(0);
    expect(opacities()).to.eql([0, 0, 0]);
    pauseAt(7500);
    await frame();
    expect(opacities()).to.eql([0.25, 0.5, 0.75]);
    fab.click();
    pauseAt(0);
    expect(opacities()).to.eql([0.25, 0.5, 0.75]);
  });
});
