import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { NEEDS_TOUCH } from '../../support/touch.js';
import { assertNear, setUpPhone } from './phone.js';

const LONG = '<div style="height: 3000px">Long</div>';
const FAST = '--md-sys-motion-duration-long4: 0ms; --md-sys-motion-duration-short4: 20ms';
const FLOWING = 'height: auto; min-height: 100dvh';
const TOP = [180, 120];
const FAR = [0, 200];

const hostOf = ({ content = LONG, attributes = '', style = '' } = {}) => `
  <nav-host history="memory" transition="none" style="${FAST}; ${style}">
    <nav-destination route="/">Home</nav-destination>
    <nav-destination route="/a" ${attributes}><pull-refresh></pull-refresh>${content}</nav-destination>
    <nav-destination route="/b" presentation="dialog">Dialog</nav-destination>
  </nav-host>`;

/** Runs in the page. Each refresh is counted, and lasts until `finishWork()`. */
function watchRefreshes() {
  const tag = document.querySelector('pull-refresh');
  const indicator = tag.shadowRoot.querySelector('[part=indicator]');
  Object.assign(window, { tag, indicator, refreshes: 0, isVetoed: false });
  tag.addEventListener('refresh', (event) => {
    window.refreshes++;
    if (window.isVetoed) event.preventDefault();
    else event.waitUntil(new Promise((resolve) => (window.finishWork = resolve)));
  });
  scrollTo(0, 0);
}

describe('pull to refresh under a finger', NEEDS_TOUCH, () => {
  const phone = setUpPhone();
  const { read, settle } = phone;
  before(() =>
    phone.page.evaluate(`import('/src/elements/pull-refresh/define.ts').then(() => {})`),
  );

  async function open(options) {
    await phone.open(hostOf(options), '/a');
    await phone.page.evaluate(watchRefreshes);
  }
  const reach = () => read('indicator.getBoundingClientRect().bottom');
  const state = () => read('indicator.dataset.state');
  const untilGone = () => phone.page.waitForFunction(`indicator.dataset.state === 'hidden'`);
  async function hold(from = TOP, by = FAR) {
    const finger = await phone.touch.down(from);
    await finger.move(by, { steps: 4 });
    return finger;
  }
  const pull = async (from, by) => (await hold(from, by)).up();

  for (const [layout, style] of [
    ['a screen that scrolls itself', ''],
    ['a page that scrolls', FLOWING],
  ]) {
    it(`follows with resistance, arms, spins and leaves, in ${layout}`, async () => {
      await open({ style });
      const finger = await hold(TOP, [0, 70]);
      assertNear(await reach(), 47);
      assert.equal(await state(), 'pulled');
      await finger.move([0, 210], { steps: 3 });
      assertNear(await reach(), 120);
      assert.deepEqual([await state(), await read('refreshes')], ['armed', 0]);
      await finger.up();
      assert.deepEqual([await state(), await read('refreshes')], ['spinning', 1]);

      await pull();
      assertNear(await reach(), 64);
      assert.equal(await read('refreshes'), 1, 'a pull during a refresh');
      await read('finishWork()');
      await untilGone();
    });

    it(`leaves a drag to the content until that is at its top, in ${layout}`, async () => {
      await open({ style });
      await read('host.nav.current.scroller.scrollTo(0, 100)');
      await phone.touch.drag(TOP, [0, 300]);
      const scrollTop = await read('host.nav.current.scroller.scrollTop');
      assert.deepEqual([scrollTop, await state(), await read('refreshes')], [0, 'hidden', 0]);
    });
  }

  it('does nothing when it is let go early, or is taken back', async () => {
    await open();
    await pull(TOP, [0, 100]);
    await untilGone();
    const finger = await hold();
    await finger.move([0, -150], { steps: 3 });
    await finger.up();
    await untilGone();
    assert.equal(await read('refreshes'), 0);
  });

  for (const [name, interrupt] of [
    ['a second finger', async () => (await phone.touch.down([60, 400])).up()],
    ['a navigation', () => read(`host.nav.navigate('/').then(() => {})`)],
    ['a dialog', () => read(`host.nav.navigate('/b').then(() => {})`)],
    ['being disabled', () => read('tag.disabled = true')],
  ]) {
    it(`is called off by ${name}`, async () => {
      await open();
      const finger = await hold();
      assert.equal(await state(), 'armed');
      await interrupt();
      await untilGone();
      await finger.move([0, 40], { steps: 2 });
      await finger.up();
      assert.deepEqual([await state(), await read('refreshes')], ['hidden', 0]);
    });
  }

  it('goes back without spinning when it is vetoed', async () => {
    await open();
    await read('isVetoed = true');
    await pull();
    assert.equal(await read('tag.refreshing'), false);
    await untilGone();
    assert.equal(await read('refreshes'), 1);
  });

  it('starts only inside a declared scroller, and not in data-no-drag', async () => {
    await open({
      content: `<div style="height: 100px">Toolbar</div>
        <div data-scroller style="height: 500px; overflow: auto">
          <div data-no-drag style="height: 100px">Map</div>${LONG}
        </div>`,
    });
    await pull([180, 50]);
    await pull([180, 150]);
    assert.equal(await read('refreshes'), 0);
    await pull([180, 250]);
    assert.equal(await read('refreshes'), 1);
  });

  for (const [name, options, from] of [
    ['swipe-dismiss', { attributes: 'swipe-dismiss' }, TOP],
    [
      'swipe-dismiss, below short content',
      { attributes: 'swipe-dismiss', content: 'Short', style: FLOWING },
      TOP,
    ],
    ['swipe-dismiss on an overlay', { attributes: 'swipe-dismiss presentation="fullscreen"' }, TOP],
    ['the drag of a sheet', { attributes: 'presentation="sheet" snap-points="400"' }, [180, 340]],
  ]) {
    it(`wins over ${name}, unless it is disabled`, async () => {
      await open(options);
      await read('(tag.disabled = true, tag.updateComplete.then(() => (tag.disabled = false)))');
      await pull(from, [0, 300]);
      assert.deepEqual([await settle(), await read('refreshes')], [['/', '/a'], 1]);
      await read('tag.disabled = true');
      await pull(from, [0, 300]);
      assert.deepEqual(await settle(), ['/']);
    });
  }

  it('pulls only the pane that is touched', async (test) => {
    const viewport = phone.page.viewport();
    test.after(() => phone.page.setViewport(viewport));
    await phone.page.setViewport({ ...viewport, width: 1000 });
    await open({ attributes: 'presentation="detail"' });
    await pull([100, 120]);
    assert.equal(await read('refreshes'), 0);
    await pull([700, 120]);
    assert.equal(await read('refreshes'), 1);
    assertNear(await read('indicator.getBoundingClientRect().left'), 680 - 24);
  });
});
