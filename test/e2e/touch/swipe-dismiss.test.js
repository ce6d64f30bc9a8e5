import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useBrowserButtons } from '../../support/browser-buttons.js';
import { NEEDS_TOUCH } from '../../support/touch.js';
import { assertNear, setUpPhone } from './phone.js';

const GRIP = [150, 200];
const SLOW = '--md-sys-motion-duration-medium2: 60s';
const photo = (id, size) =>
  `<div id="${id}" data-shared="photo" style="width: ${size}px; height: ${size}px; background: red"></div>`;

const hostOf = ({ style = '', history = 'memory' } = {}) => `
  <nav-host history="${history}" transition="fade" style="--md-sys-motion-duration-long1: 30ms; ${style}">
    <nav-destination route="/">
      <div style="height: 300px"></div>
      <div data-route="/viewer">${photo('thumb', 100)}</div>
      <div style="height: 2000px"></div>
    </nav-destination>
    <nav-destination route="/viewer" presentation="fullscreen" swipe-dismiss>
      ${photo('photo', 300)}
      <input type="range" style="writing-mode: vertical-lr; width: 100px; height: 300px" value="0">
    </nav-destination>
    <nav-destination route="/page" swipe-dismiss><div id="long" style="height: 3000px"></div></nav-destination>
    <nav-destination route="/sheet" presentation="sheet" snap-points="300" swipe-dismiss>Sheet</nav-destination>
    <nav-destination route="/ask" presentation="dialog">Discard?</nav-destination>
  </nav-host>`;

describe('swipe to dismiss under a finger', NEEDS_TOUCH, () => {
  const phone = setUpPhone();
  const { read, settle } = phone;
  const openViewer = (options) => phone.open(hostOf(options), '/viewer');
  const boxOf = (selector) => read(`$('${selector}').getBoundingClientRect().toJSON()`);

  async function pickUp(by = [40, 160], from = GRIP) {
    const finger = await phone.touch.down(from);
    await finger.move(by, { steps: 4 });
    return finger;
  }
  async function assertViewerIsBack(stack = ['/', '/viewer']) {
    assert.deepEqual(await settle(), stack);
    const { left, top, width } = await boxOf('#photo');
    assert.deepEqual([left, top, width], [0, 0, 300]);
  }
  /** Where a point of the photo at rest is now. */
  async function whereIs([x, y]) {
    const { left, top, width } = await boxOf('#photo');
    return [left + (x * width) / 300, top + (y * width) / 300];
  }
  const assertAt = ([x, y], expected) => [x, y].forEach((one, i) => assertNear(one, expected[i]));

  it('keeps the photo under the finger, and springs back from a short drag', async () => {
    await openViewer();
    const finger = await pickUp();
    await finger.move([-120, -100], { steps: 4 });
    assertAt(await whereIs(GRIP), [70, 260]);
    assert.ok((await boxOf('#photo')).width < 290);
    await finger.rest();
    await finger.up();
    await assertViewerIsBack();
  });

  it('dismisses on a long drag or a short fling, but not on a fling back up', async () => {
    await openViewer();
    const finger = await pickUp([0, 400]);
    await finger.rest();
    await finger.move([0, -120], { steps: 4 });
    await finger.up();
    await assertViewerIsBack();
    await phone.touch.drag(GRIP, [0, 150]);
    assert.deepEqual(await settle(), ['/']);
    await openViewer();
    await phone.touch.fling(GRIP, [0, 60]);
    assert.deepEqual(await settle(), ['/']);
  });

  it("lands at the finger's velocity, and a tap on the thumbnail then opens it again", async () => {
    await openViewer({ style: '--md-sys-motion-duration-long1: 60s' });
    await read(
      `host.addEventListener('navleave', () => setTimeout(() => host.run.pause()), { once: true })`,
    );
    const finger = await pickUp([40, 120]);
    const released = await read('host.run.progress');
    await finger.up();
    // The finger moved by 10 and 30 pixels in each of four frames, and was lifted in the fifth.
    const velocity = await read(`(() => {
      const layer = $('[route="/viewer"]').shadowRoot.querySelector('.layer');
      const [first, second] = [0, 10].map((ms) => {
        host.run.seek(${released} + (1 - ${released}) * ms / 60000);
        return layer.querySelector('[inert] [inert]').getBoundingClientRect();
      });
      return [(second.left - first.left) / 10, (second.top - first.top) / 10];
    })()`);
    assertNear(velocity[0], 40 / 80, 0.05);
    assertNear(velocity[1], 120 / 80, 0.05);

    await phone.touch.tap([50, 350]);
    await phone.page.waitForFunction('host.nav.stack.length === 2');
    await read('host.run?.finish()');
    await assertViewerIsBack();
  });

  for (const [layout, style] of Object.entries({
    'a host with a height': '',
    'a page that scrolls': 'height: auto',
  })) {
    it(`scrolls a page to its top first, and leaves both pages in place, in ${layout}`, async () => {
      await phone.open(hostOf({ style }));
      await read(`host.nav.current.scroller.scrollTop = 250`);
      await read(`host.nav.navigate('/page').then(() => host.settled)`);
      // A page that has just been scrolled is held still for a moment, in case it is coasting.
      await phone.page.waitForFunction('!document.getAnimations().length');
      await read(`host.nav.current.scroller.scrollTop = 60`);
      await phone.touch.drag(GRIP, [0, 200]);
      assert.deepEqual([await settle(), (await boxOf('#long')).top], [['/', '/page'], 0]);

      await pickUp();
      assert.equal((await boxOf('#thumb')).top, 50);
      await phone.touch.cancel();
      assert.deepEqual([await settle(), (await boxOf('#long')).top], [['/', '/page'], 0]);
      await phone.touch.fling(GRIP, [0, 100]);
      assert.deepEqual([await settle(), (await boxOf('#thumb')).top], [['/'], 50]);
    });
  }

  it('leaves a slider its thumb, and a sheet its own drag', async () => {
    await openViewer();
    await phone.touch.fling([50, 312], [0, 200]);
    await assertViewerIsBack();
    assert.ok(await read(`$('input').value > 50`));

    await phone.open(hostOf(), '/sheet');
    await pickUp([40, 100], [150, 500]);
    const { left, top, width } = await read(`part('surface').getBoundingClientRect().toJSON()`);
    assert.deepEqual([left, top, width], [0, 467, 375]);
  });

  it('springs back when a guard refuses, or opens a dialog to ask', async () => {
    await openViewer();
    await read(`void (window.allow = host.nav.current.beforeLeave(() => (clicks++, false)))`);
    await phone.touch.fling(GRIP, [0, 160]);
    await assertViewerIsBack();
    assert.equal(await read('clicks'), 1);

    await read(
      `allow(), void host.nav.current.beforeLeave(() => (host.nav.navigate('/ask'), false))`,
    );
    await phone.touch.fling(GRIP, [0, 160]);
    await read('host.run?.finish()');
    await assertViewerIsBack(['/', '/viewer', '/ask']);
  });

  it('lands from its way back when a slow guard agrees', async () => {
    await openViewer({ style: SLOW });
    await read(
      `void host.nav.current.beforeLeave(() => new Promise((agree) => (window.agree = agree)))`,
    );
    await phone.touch.fling(GRIP, [0, 160]);
    await phone.page.waitForFunction('host.run.playbackRate < 0');
    await read('agree(true)');
    assert.deepEqual(await settle(), ['/']);
  });

  it('springs back at a second finger', async () => {
    await openViewer();
    const first = await pickUp();
    const second = await phone.touch.down([300, 100]);
    await first.up();
    await second.up();
    await assertViewerIsBack();
  });

  it('is caught on its way back, from where it is', async () => {
    await openViewer({ style: SLOW });
    const first = await pickUp([40, 80]);
    await first.rest();
    await first.up();
    await read('host.run.pause()');
    const caughtAt = await whereIs([100, 100]);
    assert.ok(caughtAt[1] > 170);

    const finger = await pickUp([-20, 120], caughtAt);
    assertAt(await whereIs([100, 100]), [caughtAt[0] - 20, caughtAt[1] + 120]);
    await finger.up();
    assert.deepEqual(await settle(), ['/']);
  });

  it('gives way to a navigation during the drag, and the release then does nothing', async () => {
    await openViewer();
    const finger = await pickUp();
    await read(`host.nav.navigate('/page').then(() => {})`);
    await finger.move([0, 100], { steps: 2 });
    await finger.up();
    assert.deepEqual([await settle(), (await boxOf('#long')).top], [['/', '/page'], 0]);
  });

  it("lands at the browser's Back during the drag, and goes back only once", async () => {
    await phone.open(hostOf({ history: 'hash' }), '/page', '/viewer');
    const buttons = await useBrowserButtons(phone.page);
    const finger = await pickUp();
    await buttons.back();
    await buttons.until(() => location.hash === '#/page');
    await finger.move([0, 100], { steps: 2 });
    await finger.up();
    assert.deepEqual(await settle(), ['/', '/page']);
  });
});
