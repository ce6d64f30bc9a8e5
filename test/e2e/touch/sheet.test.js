import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { NEEDS_TOUCH } from '../../support/touch.js';
import { assertNear, setUpPhone } from './phone.js';

const LONG = '<div style="height: 3000px">Long</div>';
const FILL = 'display: block; width: 100%; height: 200px; margin: 0';
const OPEN = ['/', '/sheet'];
/** Points on a sheet that is 300 pixels tall, in a window of 667. */
const HANDLE = [187, 391];
const CONTENT = [187, 440];

describe('a sheet under a finger', NEEDS_TOUCH, () => {
  const phone = setUpPhone();
  const { read, settle } = phone;
  const markupOf = (content, snapPoints) => `
    <nav-host history="memory">
      <nav-destination route="/">Home</nav-destination>
      <nav-destination route="/sheet" presentation="sheet" snap-points="${snapPoints}">
        ${content}
      </nav-destination>
    </nav-host>`;
  const open = (content, snapPoints = '300') => phone.open(markupOf(content, snapPoints), '/sheet');
  const shownHeight = () => read(`innerHeight - part('surface').getBoundingClientRect().top`);

  /** Puts a finger down and moves it, without lifting it. */
  async function hold(from, by) {
    const finger = await phone.touch.down(from);
    await finger.move(by, { steps: 4 });
    return finger;
  }

  /** Drags down the content far enough to dismiss the sheet, and checks that it does not move. */
  async function assertContentGetsDrag() {
    const finger = await hold(CONTENT, [0, 200]);
    const height = await shownHeight();
    await finger.up();
    assert.deepEqual([height, await settle()], [300, OPEN]);
  }

  for (const height of [915, 667]) {
    it(`leaves the scrolling to the browser at half of ${height} pixels`, async () => {
      await phone.resize(height);
      await open(`<div onpointercancel="window.isScrolling = true">${LONG}</div>`, '50%');
      await read('window.isScrolling = false');
      await phone.touch.drag([187, height - 40], [0, -200]);
      assert.ok(await read(`isScrolling && part('scroller').scrollTop > 150`));
      assert.equal(await shownHeight(), height / 2);
    });
  }

  for (const [name, content] of Object.entries({
    'its content': LONG,
    'its data-scroller': `<div data-scroller style="height: 100%; overflow: auto">${LONG}</div>`,
  })) {
    it(`opens fully before ${name} scrolls, within one drag`, async () => {
      const scrollTop = () => read(`($('[data-scroller]') ?? part('scroller')).scrollTop`);
      await open(content, '300 400');
      const finger = await hold([187, 600], [0, -60]);
      assert.deepEqual([await shownHeight(), await scrollTop()], [360, 0]);
      await finger.move([0, -120], { steps: 2 });
      assert.deepEqual([await shownHeight(), await scrollTop()], [400, 80]);
      await finger.up();
    });
  }

  it('scrolls back to the top before it moves down', async () => {
    await open(LONG);
    await read(`part('scroller').scrollTop = 1000`);
    await assertContentGetsDrag();
    assert.ok(await read(`part('scroller').scrollTop < 900`));
  });

  it('goes to the next snap point on a short fling, and away on another', async () => {
    await open(LONG, '300 500');
    await phone.touch.fling(HANDLE, [0, -60]);
    await settle();
    assert.equal(await shownHeight(), 500);
    await phone.touch.fling([187, 300], [0, 140]);
    assert.deepEqual(await settle(), ['/']);
  });

  for (const [name, content] of Object.entries({
    'a canvas that draws': `<canvas style="${FILL}; touch-action: none"></canvas>`,
    'a map in a shadow root': `<div id="map" style="${FILL}"></div>`,
    'data-no-drag': `<div data-no-drag><p style="${FILL}">Text</p></div>`,
    'a listener that prevents moves': `<p style="${FILL}" ontouchmove="event.preventDefault()"></p>`,
    'a listener that prevents the touch': `<p style="${FILL}" ontouchstart="event.preventDefault()"></p>`,
    'an upright slider': `<input type="range" style="${FILL}; writing-mode: vertical-lr">`,
    'a field that is being edited': `<textarea id="focused" style="${FILL}"></textarea>`,
    'selected text': `<p id="selected" style="${FILL}">Text</p>`,
    'a chat that starts at its end': `<div style="${FILL}; display: flex; flex-direction: column-reverse; overflow: auto"><div>${LONG}</div></div>`,
  })) {
    it(`leaves a drag to ${name}`, async () => {
      await open(content);
      await phone.page.evaluate(`
        $('#map')?.attachShadow({ mode: 'open' })
          .setHTMLUnsafe('<div style="touch-action: none"><p style="${FILL}"></p></div>');
        $('#focused')?.focus();
        if ($('#selected')) getSelection().selectAllChildren($('#selected'));`);
      await assertContentGetsDrag();
    });
  }

  it('is dragged by a field that is not being edited, and past data-no-drag="false"', async () => {
    await open(`<textarea data-no-drag="false" style="${FILL}"></textarea>`);
    await read(`$('textarea').blur()`);
    await phone.touch.fling(CONTENT, [0, 200]);
    assert.deepEqual(await settle(), ['/']);
  });

  it('makes one click of a tap that slips, and none of a drag', async () => {
    await open(`<button style="${FILL}" onclick="clicks++">Press</button>`);
    await phone.touch.drag(CONTENT, [0, 40]);
    await settle();
    await phone.touch.tap(CONTENT, { slip: [0, 8] });
    await phone.touch.tap(CONTENT, { slip: [0, 13] });
    await phone.page.waitForFunction('clicks >= 2');
    assert.deepEqual([await read('clicks'), await shownHeight()], [2, 300]);
  });

  for (const [name, point] of Object.entries({ handle: HANDLE, scrim: [10, 100] })) {
    it(`is closed by a tap that slips on its ${name}`, async () => {
      await open('Text');
      await phone.touch.tap(point, { slip: [3, 8] });
      await phone.page.waitForFunction('host.nav.stack.length === 1');
    });
  }

  for (const [name, interrupt] of Object.entries({
    'the system takes the touch': () => phone.touch.cancel(),
    'a second finger comes': async (first) => {
      const second = await phone.touch.down([60, 100]);
      await first.up();
      await second.up();
    },
  })) {
    it(`springs back when ${name}`, async () => {
      await open(LONG);
      const finger = await hold(CONTENT, [0, 200]);
      assert.equal(await shownHeight(), 100);
      await interrupt(finger);
      assert.deepEqual([await settle(), await shownHeight()], [OPEN, 300]);
    });
  }

  it('follows a finger whose row has been removed', async () => {
    await open(`<p style="${FILL}">Row</p>${LONG}`);
    const finger = await hold(CONTENT, [0, 80]);
    await read(`$('p').remove()`);
    await finger.move([0, -40], { steps: 4 });
    assert.equal(await shownHeight(), 260);
    await finger.move([0, 160], { steps: 4 });
    await finger.up();
    assert.deepEqual(await settle(), ['/']);
  });

  it('is caught where it is while it opens', async () => {
    await phone.open(markupOf(LONG, '300'));
    await read(`host.nav.navigate('/sheet').then(() => { host.run.pause(); host.run.seek(0.1) })`);
    const caughtAt = await shownHeight();
    assert.ok(caughtAt > 60 && caughtAt < 250, `It is at ${caughtAt}.`);
    const finger = await hold([187, 660], [0, -40]);
    assertNear(await shownHeight(), caughtAt + 40);
    await finger.up();
    await read('host.run.finish()');
    assert.deepEqual([await settle(), await shownHeight()], [OPEN, 300]);
  });

  it('stays under the finger in a zoomed host', async () => {
    await open(LONG, '150');
    await read(`host.style.zoom = 2`);
    const finger = await hold(HANDLE, [0, 80]);
    assertNear(await shownHeight(), 220);
    await finger.up();
  });
});
