import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { NEEDS_TOUCH } from '../../support/touch.js';
import { assertNear, setUpPhone } from './phone.js';

const FILL = 'display: block; width: 100%; height: 200px; margin: 0';
const CAROUSEL = `<div id="carousel" style="${FILL}; overflow: auto"><p style="${FILL}; width: 900px"></p></div>`;
const EDGE = [12, 100];
const STAYED = ['/', '/a'];

const hostOf = (content, attributes = '') => `
  <nav-host history="memory" swipe-back transition="slide" ${attributes}>
    <nav-destination route="/">Home</nav-destination>
    <nav-destination route="/a">${content}</nav-destination>
    <nav-destination route="/sheet" presentation="sheet" snap-points="300">Sheet</nav-destination>
  </nav-host>`;

describe('swipe back under a finger', NEEDS_TOUCH, () => {
  const phone = setUpPhone();
  const { read, settle } = phone;
  const open = (content, attributes) => phone.open(hostOf(content, attributes), '/a');
  const screenLeft = () => read('host.nav.current.element.getBoundingClientRect().left');
  async function swipe(from = EDGE, by = [240, 0]) {
    await phone.touch.fling(from, by);
    return settle();
  }

  it('follows the finger without scrolling, and springs back on touchcancel', async () => {
    await open('<div style="height: 3000px">Long</div>');
    const finger = await phone.touch.down([12, 300]);
    await finger.move([100, 0], { steps: 4 });
    await finger.move([150, -200], { steps: 4 });
    assertNear(await screenLeft(), 250);
    await phone.touch.cancel();
    assert.deepEqual(await settle(), STAYED);
    assert.deepEqual([await screenLeft(), await read(`part('scroller').scrollTop`)], [0, 0]);
  });

  it('goes back on a short fling', async () => {
    await open('Text');
    assert.deepEqual(await swipe(EDGE, [60, 0]), ['/']);
  });

  it('leaves the edge its scrolling and its taps', async () => {
    await open(`<button style="${FILL}; height: 3000px" onclick="clicks++">Press</button>`);
    await phone.touch.tap(EDGE, { slip: [8, 0] });
    await phone.page.waitForFunction('clicks === 1');
    await phone.touch.drag([12, 500], [30, -200]);
    assert.ok(await read(`part('scroller').scrollTop > 150`));
  });

  it('leaves a slider its thumb', async () => {
    await open(`<input type="range" value="0" style="${FILL}">`);
    assert.deepEqual(await swipe(), STAYED);
    assert.ok(await read(`$('input').value > 50`));
  });

  for (const [name, content] of Object.entries({
    "a video's controls": `<video controls style="${FILL}"></video>`,
    'a carousel that script moves': `<p style="${FILL}; touch-action: pan-y">Slide</p>`,
  })) {
    it(`leaves a drag to ${name}`, async () => {
      await open(content);
      assert.deepEqual(await swipe(), STAYED);
    });
  }

  for (const [dir, from, sign] of [
    ['ltr', EDGE, 1],
    ['rtl', [363, 100], -1],
  ]) {
    it(`goes back over a carousel only from its start, ${dir}`, async () => {
      await open(CAROUSEL, `dir="${dir}"`);
      await read(`$('#carousel').scrollLeft = ${sign * 100}`);
      await phone.touch.drag(from, [sign * 240, 0]);
      assert.deepEqual([await settle(), await read(`$('#carousel').scrollLeft`)], [STAYED, 0]);
      assert.deepEqual(await swipe(from, [sign * 240, 0]), ['/']);
    });
  }

  it('goes on when the touched row is removed before it has moved', async () => {
    await open(`<p style="${FILL}">Row</p>`);
    const finger = await phone.touch.down(EDGE);
    await read(`$('p').remove()`);
    await finger.move([240, 0], { steps: 4 });
    await finger.up();
    assert.deepEqual(await settle(), ['/']);
  });

  it('stays under the finger in a scaled host', async () => {
    await open('Text', 'style="scale: 0.5; transform-origin: 0 0"');
    const finger = await phone.touch.down(EDGE);
    await finger.move([100, 0], { steps: 4 });
    assertNear(await screenLeft(), 100);
    await finger.rest();
    await finger.up();
    assert.deepEqual(await settle(), ['/']);
  });

  it('takes over from a screen that is still springing back', async () => {
    await open('Text', 'style="--md-sys-motion-duration-medium2: 60s"');
    await phone.touch.drag(EDGE, [100, 0]);
    await read(`host.style.setProperty('--md-sys-motion-duration-medium2', '30ms')`);
    assert.deepEqual(await swipe(), ['/']);
  });

  it('pops a nested host first, and then the one around it', async () => {
    await open(hostOf('Inner', 'id="inner"'));
    await read(`$('#inner').nav.navigate('/a', { transition: 'none' }).then(() => {})`);
    assert.deepEqual(await swipe(), [...STAYED, '/']);
    assert.deepEqual(await swipe(), ['/', '/']);
  });

  it("does not reach through a nested host's sheet or its scrim", async () => {
    await open(hostOf('Inner', 'id="inner"'));
    await read(`$('#inner').nav.navigate('/sheet', { transition: 'none' }).then(() => {})`);
    assert.deepEqual(await swipe([12, 550]), [...STAYED, '/', '/sheet']);
    assert.deepEqual(await swipe([12, 100]), [...STAYED, '/', '/sheet']);
    assert.deepEqual(await swipe([12, 450], [0, 200]), [...STAYED, '/']);
  });

  it('lets two fingers zoom, and one then pan the zoomed page', async () => {
    await open('Text', 'style="margin-left: 100px"');
    const first = await phone.touch.down([112, 300]);
    const second = await phone.touch.down([60, 300]);
    await first.move([100, 0]);
    await first.rest();
    await first.up();
    await second.up();
    const { scale, left } = await read(
      '({ scale: visualViewport.scale, left: visualViewport.offsetLeft })',
    );
    assert.ok(scale > 1.2 && left > 5, `The page is at ${left}, zoomed by ${scale}.`);
    assert.deepEqual(await swipe([112 - left, 100], [100, 0]), STAYED);
    assert.ok((await read('visualViewport.offsetLeft')) < left);
  });
});
