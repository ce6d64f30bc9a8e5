import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../../src/elements/fab-morph/define.js';
import '../../../src/elements/nav-bar/define.js';
import '../../../src/elements/nav-graph/define.js';
import '../../../src/elements/nav-snackbar/define.js';
import { deepActiveElement, descendantsOf } from '../../../src/support/composed-tree.js';
import { drag } from '../../support/drag.js';
import { mountMarkup } from '../../support/host.js';
import { centreOf, click, watchConsole, withLessMotion } from './tag-helpers.js';

const BRIEF_MS = 40;

const mountApp = ({ shell = 'height: 100vh; width: 400px', fabBottom = 16, home = '' } = {}) =>
  mountMarkup(`
    <style>
      body { margin: 0; --md-sys-motion-duration-medium2: 0s; --md-sys-motion-duration-short3: 0s }
    </style>
    <div id="shell" style="display: flex; flex-direction: column; ${shell}">
      <nav-host history="memory" transition="none" style="flex: 1">
        <nav-graph tab route="/home" start="/" label="Home">
          <nav-destination route="/">
            <button id="first">First</button><input>${home}
            <fab-morph label="Add" style="position: fixed; bottom: ${fabBottom}px; left: 300px"></fab-morph>
          </nav-destination>
          <nav-destination route="/inner">
            <template>
              <nav-snackbar id="inner" dir="rtl" style="--md-sys-color-inverse-surface: red"></nav-snackbar>
              <fab-morph id="second" label="Edit" style="position: fixed; bottom: 16px; left: 300px"></fab-morph>
            </template>
          </nav-destination>
          <nav-destination route="/sheet" presentation="sheet" transition="none" label="Sheet">
            <button id="in-sheet">In the sheet</button>
          </nav-destination>
          <nav-destination route="/bare" nav-bar="hidden">Bare</nav-destination>
          <nav-destination route="/feed" hide-on-scroll="nav-bar"><p style="height: 3000px"></p></nav-destination>
          <nav-destination route="/dialog" presentation="dialog" transition="none">Dialog</nav-destination>
        </nav-graph>
      </nav-host>
      <nav-bar></nav-bar>
    </div>
    <nav-snackbar id="outer"></nav-snackbar>`);

const find = (selector) => descendantsOf(document.body).find((one) => one.matches(selector));
const shownText = () => find('.snackbar:not([inert]) .text')?.textContent;
const boxOf = (element) => element.getBoundingClientRect().toJSON();
const until = (check) => waitUntil(check, `${check}`, { interval: 10, timeout: 5000 });

describe('<nav-snackbar>', () => {
  watchConsole();
  let withdrawal;
  const show = (text, options, tag = document.querySelector('#outer')) =>
    tag.show(text, { signal: withdrawal.signal, ...options });

  beforeEach(() => (withdrawal = new AbortController()));
  afterEach(async () => {
    withdrawal.abort();
    await until(() => !find('.snackbar'));
    await resetMouse();
  });

  it('shows messages in turn, as text, and says which had its action pressed', async () => {
    const { $ } = await mountApp();
    $('input').focus();
    const first = show('<img src=x> deleted', { action: '<b>Undo</b>' });
    const second = show('Second', { duration: BRIEF_MS });
    expect(shownText()).to.equal('<img src=x> deleted');
    expect(find('.action').textContent.trim()).to.equal('<b>Undo</b>');
    await click(find('.action'));
    await resetMouse();
    expect([await first, await second]).to.eql([{ ok: true }, { ok: false }]);
    expect(deepActiveElement() === $('input'), 'the field keeps the focus').to.be.true;
  });

  it('rejects a bad option, and carries on with the message that it has', async () => {
    await mountApp();
    show('Good');
    const error = await show('Bad', { duration: -1 }).catch((reason) => reason);
    expect(error.code).to.equal('bad-option');
    expect(shownText()).to.equal('Good');
  });

  it('withdraws a message that waits, or whose signal has aborted already', async () => {
    await mountApp();
    const waiting = new AbortController();
    show('Shown');
    const results = [waiting.signal, AbortSignal.abort()].map((signal) => show('No', { signal }));
    waiting.abort();
    expect(await Promise.all(results)).to.eql([{ ok: false }, { ok: false }]);
    expect(shownText()).to.equal('Shown');
  });

  it('gives an endless message a close button, and brings it back after others', async () => {
    const { $ } = await mountApp();
    $('#outer').setAttribute('close-label', 'Fermer');
    const endless = show('Offline', { duration: Infinity });
    await show('Saved', { duration: BRIEF_MS });
    await until(() => shownText() === 'Offline');
    await click(find('[aria-label=Fermer]'));
    expect(await endless).to.eql({ ok: false });
  });

  it('fills a live region that was there first, and is accessible', async () => {
    await mountApp();
    show('Deleted', { action: 'Undo', duration: Infinity });
    const region = find('[role=status]');
    expect(region.textContent).to.equal('');
    await until(() => region.textContent === 'Deleted\nUndo');
    await expect(region.getRootNode().host).to.be.accessible();
  });

  describe('keeps a message for longer than its duration', () => {
    async function expectHeld(result, release) {
      const outcome = await Promise.race([result, aTimeout(BRIEF_MS * 3).then(() => 'held')]);
      expect(outcome).to.equal('held');
      await release();
      expect(await result).to.eql({ ok: false });
    }

    it('under the mouse, and while it has the focus', async () => {
      const { $ } = await mountApp();
      const result = show('Deleted', { action: 'Undo', duration: BRIEF_MS });
      $('#outer').focus();
      await sendMouse({ type: 'move', position: centreOf(find('.snackbar .text')) });
      await until(() => find('.snackbar').matches(':hover'));
      $('#first').focus();
      await expectHeld(result, resetMouse);

      await until(() => !find('.snackbar'));
      const focused = show('Deleted', { action: 'Undo', duration: BRIEF_MS });
      $('#outer').focus();
      await expectHeld(focused, () => $('#first').focus());
    });

    it('in a hidden tab', async () => {
      await mountApp();
      const result = show('Saved', { duration: BRIEF_MS });
      Object.defineProperty(document, 'hidden', { value: true, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
      delete document.hidden;
      await expectHeld(result, () => document.dispatchEvent(new Event('visibilitychange')));
    });
  });

  it('goes on Escape, unless that is meant for a field or a sheet', async () => {
    const { $, go, urls, host } = await mountApp();
    const result = show('Saved', { duration: Infinity });
    $('input').focus();
    await sendKeys({ press: 'Escape' });
    await go('/sheet');
    await sendKeys({ press: 'Escape' });
    await until(() => urls().length === 1);
    await host.settled;
    expect(shownText()).to.equal('Saved');
    $('#first').focus();
    await sendKeys({ press: 'Escape' });
    expect(await result).to.eql({ ok: false });
  });

  it('follows a mouse, and goes when it is dragged far enough', async () => {
    await mountApp();
    const result = show('Saved', { duration: Infinity });
    const { left, top } = boxOf(find('.snackbar'));
    const release = await drag([left + 10, top + 20], [260, 0]);
    expect(boxOf(find('.snackbar')).left - left).to.be.closeTo(260, 8);
    await release();
    expect(await result).to.eql({ ok: false });
  });

  it('outlives a screen that held its tag, with the look that it had there', async () => {
    const { $, go, back } = await mountApp();
    await go('/inner');
    const tag = $('#inner');
    const results = ['One', 'Two'].map((text) => show(text, { action: 'Undo' }, tag));
    await back();
    expect(tag.isConnected).to.be.false;
    results.push(show('Three', { action: 'Undo' }, tag));
    for (const text of ['One', 'Two', 'Three']) {
      await until(() => shownText() === text);
      if (text === 'Two') {
        const { backgroundColor, direction } = getComputedStyle(find('.snackbar'));
        expect([backgroundColor, direction]).to.eql(['rgb(255, 0, 0)', 'rtl']);
      }
      expect(boxOf(find('.snackbar')).bottom).to.be.closeTo(boxOf($('nav-bar')).top - 16, 1);
      await click(find('.action'));
    }
    expect(await Promise.all(results)).to.eql(Array(3).fill({ ok: true }));
  });

  describe('above a modal', () => {
    it('is reached by Tab, and takes Escape for itself only while it has the focus', async () => {
      const { $, go, urls } = await mountApp();
      await go('/sheet');
      const result = show('Deleted', { action: 'Undo' });
      $('#in-sheet').focus();
      await sendKeys({ press: 'Tab' });
      expect(deepActiveElement().className).to.equal('action');
      await sendKeys({ press: 'Escape' });
      expect(await result).to.eql({ ok: false });
      expect(deepActiveElement().id).to.equal('in-sheet');
      expect(urls()).to.eql(['/', '/sheet']);
    });

    it('can be pressed while modals open and close around it', async () => {
      const { go, back, urls } = await mountApp();
      const result = show('Deleted', { action: 'Undo' });
      const action = find('.action');
      const isHit = () => action.getRootNode().elementFromPoint(...centreOf(action)) === action;
      for (const change of [
        () => go('/sheet'),
        () => go('/dialog'),
        back,
        back,
        () => go('/sheet'),
      ]) {
        await change();
        expect(isHit(), urls().join()).to.be.true;
      }
      await click(action);
      expect(await result).to.eql({ ok: true });
      expect(urls()).to.eql(['/', '/sheet']);
    });

    it("works in a component's own dialog, and survives its removal", async () => {
      const { root } = await mountApp();
      const component = root.appendChild(document.createElement('div'));
      component.style.cssText = 'position: fixed; top: 0';
      const shadow = component.attachShadow({ mode: 'open' });
      shadow.innerHTML =
        '<button>Open</button><dialog style="scale: .5"><button>OK</button></dialog>';
      const result = show('Deleted', { action: 'Undo' });
      const { top } = boxOf(find('.snackbar'));
      shadow.querySelector('button').focus();
      shadow.querySelector('dialog').showModal();
      await until(() => shadow.querySelector('dialog > div'));
      // Only a popover escapes the transform of the dialog that it is in.
      if ('showPopover' in component) expect(boxOf(find('.snackbar')).top).to.be.closeTo(top, 1);
      component.remove();
      await until(() => find('.action'));
      await click(find('.action'));
      expect(await result).to.eql({ ok: true });
    });
  });

  describe('is placed', () => {
    for (const [layout, options] of Object.entries({
      'a host that has a height': {},
      'a page that scrolls': {
        shell: 'min-height: 100vh; width: 400px',
        fabBottom: 96,
        home: '<div style="height: 2000px"></div>',
      },
    })) {
      it(`above the tab bar, and below the FAB, in ${layout}`, async () => {
        const { $ } = await mountApp(options);
        const resting = boxOf($('fab-morph')).bottom;
        show('Saved');
        const { left, right, top, bottom } = boxOf(find('.snackbar'));
        expect([left, right, bottom, bottom - top]).to.eql([16, 384, innerHeight - 96, 48]);
        expect(boxOf($('fab-morph')).bottom).to.be.closeTo(top - 16, 1);
        withdrawal.abort();
        await until(() => boxOf($('fab-morph')).bottom === resting);
      });
    }

    it('at the bottom without a tab bar, and above one that floats', async () => {
      const { go } = await mountApp();
      show('Saved');
      await go('/bare');
      await until(() => boxOf(find('.snackbar')).bottom === innerHeight - 16);
      await go('/feed');
      await until(() => boxOf(find('.snackbar')).bottom === innerHeight - 96);
      document.querySelector('nav-host').nav.current.scroller.scrollTop = 500;
      await until(() => boxOf(find('.snackbar')).bottom === innerHeight - 16);
    });

    it('above a sheet that leaves room, and over the bottom of one that does not', async () => {
      const { $, go } = await mountApp();
      const { element } = await go('/sheet');
      show('Saved');
      const { top } = boxOf(element.shadowRoot.querySelector('[part=surface]'));
      expect(boxOf(find('.snackbar')).bottom).to.be.closeTo(top - 16, 1);
      $('#in-sheet').style.height = '100vh';
      await until(() => boxOf(find('.snackbar')).bottom === innerHeight - 16);
    });

    it('below the FAB of a screen that comes later', async () => {
      const { $, go } = await mountApp();
      show('Saved');
      await go('/inner');
      expect(boxOf($('#second')).bottom).to.be.closeTo(boxOf(find('.snackbar')).top - 16, 1);
    });

    it('in the middle of the host beside a rail, and higher by its offset', async () => {
      const { $, host } = await mountApp({ shell: 'height: 100vh; width: 760px' });
      await until(() => $('nav-bar').hasAttribute('rail'));
      $('#outer').style.setProperty('--nav-snackbar-offset', '30px');
      show('Saved');
      expect(centreOf(find('.snackbar'))[0]).to.be.closeTo(centreOf(host)[0], 1);
      expect(boxOf(find('.snackbar'))).to.include({ width: 344, bottom: innerHeight - 46 });
    });
  });

  it('lets a very long text scroll, and keeps its action in view', async () => {
    await mountApp();
    show('Word '.repeat(2000), { action: 'Undo' });
    const text = find('.snackbar .text');
    text.scrollTop = 50;
    expect([text.scrollTop, text.tabIndex]).to.eql([50, 0]);
    expect(boxOf(find('.snackbar')).top).to.be.above(0);
  });

  it('grows as it fades in, and under reduced motion only fades', async () => {
    const { $ } = await mountApp();
    $('#outer').style.setProperty('--md-sys-motion-duration-medium2', '10s');
    const startWidth = () => {
      show('Saved');
      for (const animation of find('.snackbar').getAnimations()) animation.pause();
      return boxOf(find('.snackbar')).width;
    };
    expect(startWidth()).to.be.closeTo(368 * 0.85, 1);
    withdrawal.abort();
    await until(() => !find('.snackbar'));
    withdrawal = new AbortController();
    await withLessMotion(() => expect(startWidth()).to.equal(368));
  });
});
