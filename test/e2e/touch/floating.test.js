// The snackbar, the FAB menu and the on-screen keyboard, under a finger and in a real viewport.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { useBrowserButtons } from '../../support/browser-buttons.js';
import { imitateKeyboard } from '../../support/keyboard.js';
import { until } from '../../support/site.js';
import { NEEDS_TOUCH } from '../../support/touch.js';
import { assertNear, setUpPhone } from './phone.js';

const appWith = (
  history,
) => `<nav-host history="${history}" persist="none" transition="none" swipe-back="always">
    <nav-destination route="/">
      <input><fab-morph menu close-on-back label="Create" style="position: fixed; bottom: 16px; right: 16px">
        <nav-action label="Sheet" route="/sheet"></nav-action>
      </fab-morph>
    </nav-destination>
    <nav-destination route="/sheet" presentation="sheet" snap-points="100%" transition="none">
      <input id="name">
    </nav-destination>
  </nav-host>
  <nav-snackbar></nav-snackbar>`;

/** Points of a phone of 375 by 667 pixels. */
const ON_MESSAGE = [100, 627];
const ON_ACTION = [325, 627];
const ON_FAB = [331, 623];
const ON_ITEM = [320, 560];

describe('what floats at the bottom of a phone', NEEDS_TOUCH, () => {
  const phone = setUpPhone();
  const insetOf = () => document.documentElement.style.getPropertyValue('--segue-keyboard-inset');
  const expectInset = (inset) => until(phone.page, `(${insetOf})() === '${inset}'`);

  before(() =>
    phone.page.evaluate(async () => {
      await import('/src/elements/nav-snackbar/define.ts');
      await import('/src/elements/fab-morph/define.ts');
      document.documentElement.style.setProperty('--md-sys-motion-duration-short3', '0s');
    }),
  );

  describe('a snackbar', () => {
    async function show(...urls) {
      await until(phone.page, () => !globalThis.snackbar?.isConnected);
      await phone.open(appWith('memory'), ...urls);
      await phone.page.evaluate(() => {
        globalThis.result = undefined;
        const shown = document.querySelector('nav-snackbar').show('Deleted', { action: 'Undo' });
        void shown.then((result) => (globalThis.result = result));
        const parent = document.querySelector('nav-host').nav.current.element.shadowRoot;
        const layer = (parent.querySelector('dialog') ?? document.body).lastElementChild;
        globalThis.snackbar = layer.shadowRoot.querySelector('.snackbar');
        for (const animation of globalThis.snackbar.getAnimations()) animation.finish();
      });
    }
    const left = () => phone.read('snackbar.getBoundingClientRect().left');
    const result = () => until(phone.page, () => globalThis.result);

    it('follows a finger, returns from a short, cancelled or vetoed drag, and takes a tap', async () => {
      await show();
      const expectAtRest = () => until(phone.page, 'snackbar.getBoundingClientRect().left === 16');
      const finger = await phone.touch.down(ON_MESSAGE);
      await finger.move([100, 0]);
      assertNear(await left(), 116, 11);
      await finger.rest();
      await finger.up();
      await expectAtRest();

      await (await phone.touch.down(ON_MESSAGE)).move([250, 0]);
      await phone.touch.cancel();
      await expectAtRest();

      await phone.read(
        `addEventListener('pointerdown', (e) => e.preventDefault(), { once: true })`,
      );
      await phone.touch.drag(ON_MESSAGE, [250, 0]);
      assert.equal(await left(), 16);

      await phone.touch.tap(ON_ACTION, { slip: [3, 0] });
      assert.deepEqual(await result(), { ok: true });
    });

    it('clears the home indicator', async () => {
      const session = await phone.page.createCDPSession();
      await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { bottom: 34 } });
      await show();
      assert.equal(await phone.read('snackbar.getBoundingClientRect().bottom'), 667 - 34 - 16);
      await session.send('Emulation.setSafeAreaInsetsOverride', { insets: {} });
      await phone.page.keyboard.press('Escape');
    });

    for (const [way, by] of Object.entries({ left: [-90, 0], down: [0, 38] })) {
      it(`goes with a fling ${way}, and leaves the sheet beneath it alone`, async () => {
        await show('/sheet');
        await phone.touch.fling(ON_MESSAGE, by);
        assert.deepEqual(await result(), { ok: false });
        assert.deepEqual(await phone.settle(), ['/', '/sheet']);
      });
    }
  });

  describe('the on-screen keyboard', () => {
    const sheetBottom = () => phone.read(`part('surface').getBoundingClientRect().bottom`);
    async function focusInSheet() {
      await phone.open(appWith('memory'), '/sheet');
      await phone.page.focus('#name');
      return phone.page.createCDPSession();
    }

    it('is not mistaken for a zoom, and stands still under one', async () => {
      const session = await focusInSheet();
      async function zoomTo(pageScaleFactor) {
        await session.send('Emulation.setPageScaleFactor', { pageScaleFactor });
        await until(phone.page, (scale) => visualViewport.scale === scale, pageScaleFactor);
        await phone.settle();
        return phone.page.evaluate(insetOf);
      }
      assert.deepEqual([await zoomTo(2), await zoomTo(1)], ['', '']);
      await phone.page.evaluate(imitateKeyboard, 300);
      assert.deepEqual([await zoomTo(2), await zoomTo(1)], ['300px', '300px']);
      await phone.page.evaluate(imitateKeyboard, 0);
    });

    it('adds no inset when it resizes the content', async () => {
      await focusInSheet();
      await phone.resize(367);
      await phone.settle();
      assert.deepEqual([await phone.page.evaluate(insetOf), await sheetBottom()], ['', 367]);
      await phone.resize(667);
    });

    it('is found by its geometry when it overlays the content', async (test) => {
      const session = await focusInSheet();
      const command = 'Emulation.setVirtualKeyboardGeometryOverride';
      const keyboardRect = { x: 0, y: 367, width: 375, height: 300 };
      const isKnown = await session.send(command, { keyboardRect }).catch(() => false);
      if (!isKnown) return test.skip('this Chromium cannot emulate a keyboard');
      await expectInset('300px');
      await phone.settle();
      assert.equal(await sheetBottom(), 367);
      await session.send(command, {});
      await expectInset('');
    });
  });

  it("closes a FAB menu on the browser's Back, and leaves no step after a choice", async () => {
    const buttons = await useBrowserButtons(phone.page);
    await phone.open(appWith('hash'));
    const expectState = (state) =>
      buttons.until((expected) => {
        const { nav } = document.querySelector('nav-host');
        const { active } = document.querySelector('fab-morph');
        return [nav.current.url, active, nav.canGoBack].join() === expected;
      }, state);

    await phone.touch.tap(ON_FAB);
    await expectState('/,true,true');
    await phone.settle();
    await buttons.back();
    await expectState('/,false,false');
    await buttons.forward();
    await expectState('/,true,true');
    await buttons.until(
      () => !document.querySelector('fab-morph').shadowRoot.getAnimations().length,
    );
    await phone.touch.tap(ON_ITEM);
    await expectState('/sheet,false,true');
    await phone.settle();
    await buttons.back();
    await expectState('/,false,false');
  });
});
