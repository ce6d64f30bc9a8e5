import { expect } from '@open-wc/testing';
import {
  changeBounds,
  containerTransform,
  fadeThrough,
  materialArc,
  registerTransition,
  sharedAxis,
  transition,
} from '../../../src/motion/index.js';
import { COLORS, screens } from '../../support/motion-screens.js';
import {
  $,
  at,
  expectColor,
  logged,
  mount,
  opacity,
  pixels,
  stripes,
  tidy,
  timings,
} from '../../support/motion.js';

const YELLOW = [255, 255, 0];
const PURPLE = [128, 0, 128];
const linear = { linear: true };
const place = (left, top, width, height = width) =>
  `position: absolute; left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px;`;
const sun = (style, more = '') =>
  `<div data-shared="sun" ${more} style="background: yellow; ${style}"></div>`;
const SMALL = sun(place(20, 20, 40));
const LARGE = sun(place(180, 260, 100));
const flights = () => $('overlay').childElementCount;
const copies = () => [...$('overlay').querySelectorAll('*')].filter(({ shadowRoot }) => shadowRoot);

describe('shared elements between screens', () => {
  afterEach(tidy);

  it('fly several at once, there and back, and leave the overlay empty', async () => {
    const moon = (left) =>
      `<div data-shared="moon" style="${place(left, 100, 20)} background: white"></div>`;
    const { go } = screens({ a: SMALL + moon(0), b: LARGE + moon(200) });
    for (const [to, direction] of [
      ['b', 'forward'],
      ['a', 'backward'],
    ]) {
      const run = at(go(to, 'fade', direction, linear), 0.5);
      const color = await pixels();
      expectColor(color(135, 175), YELLOW, 'the sun');
      expectColor(color(110, 110), [255, 255, 255], 'the moon');
      run.finish();
      await run.finished;
      expect([flights(), document.getAnimations()]).to.eql([0, []]);
    }
  });

  it('keep the underline of the link that they are in', () => {
    const { go } = screens({
      a: '<a href="#"><span data-shared="t">From</span></a>',
      b: '<h1 data-shared="t">To</h1>',
    });
    at(go('b', 'fade'), 0.1);
    const lines = copies().map(({ shadowRoot }) => [
      shadowRoot.textContent,
      getComputedStyle(shadowRoot.firstChild).textDecorationLine,
    ]);
    expect(Object.fromEntries(lines)).to.eql({ From: 'underline', To: 'none' });
  });

  it('take "false" for no key, mode or effect, as a framework writes it', () => {
    const unshared = '<p data-shared="false" data-enter="false" data-exit="False">Text</p>';
    const options = 'data-shared-mode="false" data-shared-transition="false"';
    const errors = [];
    const { go } = screens({
      a: unshared + sun(place(20, 20, 40), options),
      b: unshared + LARGE.replace('"sun"', '" sun; "'),
    });
    at(go('b', 'fade', 'forward', { onError: (error) => errors.push(error) }), 0.5);
    const texts = copies().map(({ shadowRoot }) => shadowRoot.textContent);
    expect([flights(), texts.join(''), errors]).to.eql([1, '', []]);
  });

  it('fly from two shadow roots deep, without running the code of what they copy', async () => {
    let created = 0;
    customElements.define(
      'sun-spot',
      class extends HTMLElement {
        constructor() {
          super();
          created++;
          this.attachShadow({ mode: 'open' }).innerHTML =
            '<style>b { display: block; height: 100%; background: yellow }</style><b></b>';
        }
      },
    );
    const { go } = screens({ a: '<div id="outer"></div>', b: LARGE });
    const inner = $('outer')
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('div'));
    inner.attachShadow({ mode: 'open' }).innerHTML =
      `<sun-spot data-shared="sun" style="${place(20, 20, 40)}"></sun-spot>`;
    const run = at(go('b', 'fade', 'forward', linear), 0);
    expectColor((await pixels())(40, 40), YELLOW, 'the first frame');
    at(run, 0.5);
    expectColor((await pixels())(103, 143), [223, 191, 32], 'the middle', 70);
    expect([flights(), created]).to.eql([1, 1]);
  });

  it('show no extra pixels of an element that its scroller half hides', async () => {
    const { go } = screens({
      a: `<div style="position: relative; height: 100px; overflow: hidden">${sun(place(20, 60, 80))}</div>`,
      b: LARGE,
    });
    at(go('b', 'fade'), 0);
    const color = await pixels();
    expect(flights()).to.equal(1);
    expectColor(color(60, 97), YELLOW, 'inside the scroller');
    expectColor(color(60, 102), COLORS.a, 'outside it');
  });

  it('keep the corners that a card gives them', async () => {
    const { go } = screens({
      a: `<div style="${place(20, 20, 100, 200)} border-radius: 30px; overflow: hidden">${sun(place(0, 0, 100))}</div>`,
      b: LARGE,
    });
    at(go('b', 'fade'), 0);
    const color = await pixels();
    expectColor(color(23, 23), COLORS.a, 'the upper corner');
    expectColor(color(23, 117), YELLOW, 'the lower corner');
  });

  it('warn once of a key that is used twice, while the other pairs fly', async () => {
    const twin = '<p data-shared="twin">Twin</p>';
    const { go } = screens({ a: SMALL + twin + twin, b: LARGE + twin });
    let run;
    const warnings = await logged('warn', () => (run = at(go('b', 'fade'), 0.9)));
    expect(flights()).to.equal(1);
    expect(warnings).to.have.length(1);
    expect(warnings[0].message).to.contain('"twin"');
    run.play();
    expect(await run.finished).to.equal('finished');
  });

  it('do not warn between two lists that repeat a key, when no item was pressed', async () => {
    const list = '<p data-shared="photo">Item</p>'.repeat(2);
    const { go } = screens({ a: list, b: list });
    const warnings = await logged('warn', () => at(go('b', 'fade'), 0.5));
    expect([warnings, flights()]).to.eql([[], 0]);
  });

  it('fly from the latest screen only, while an earlier one is still on its way out', async () => {
    const { go } = screens({ a: SMALL, b: LARGE, c: SMALL });
    at(go('b', 'explode'), 0.5);
    const warnings = await logged('warn', () => at(go('c', 'fade'), 0));
    expect(warnings).to.eql([]);
  });

  it('go on from mid-air to a third screen, with nothing left of the first flight', async () => {
    const { go } = screens({ a: SMALL, b: LARGE, c: SMALL });
    at(go('b', 'fade', 'forward', linear), 0.5);
    at(go('c', 'fade'), 0);
    const pixelAt = await pixels();
    expectColor(pixelAt(135, 175), YELLOW, 'where it is');
    expectColor(pixelAt(250, 40), PURPLE, 'beside it');
    expect(flights()).to.equal(1);
  });

  it('stay hidden in the first screen while they go on to a third', () => {
    const { go } = screens({ a: SMALL, b: LARGE, c: SMALL });
    at(go('b', 'slide', 'forward', linear), 0.5);
    at(go('c', 'slide'), 0);
    expect(opacity($('a').firstElementChild)).to.equal(0);
  });

  it('use the one in the pressed item when a list repeats a key, also on return', async () => {
    const item = (n) =>
      `<div>${sun('height: 40px', `id="sun${n}"`)}<button id="open${n}">Open</button></div>`;
    const { go } = screens({ a: [0, 1, 2].map(item).join(''), b: LARGE });
    const warnings = await logged('warn', async () => {
      for (const [to, direction] of [
        ['b', 'forward'],
        ['a', 'backward'],
      ]) {
        const run = go(to, 'fade', direction, { trigger: $('open1') });
        expect([0, 1, 2].map((n) => opacity($(`sun${n}`)))).to.eql([1, 0, 1]);
        run.finish();
        await run.finished;
      }
    });
    expect(warnings).to.be.empty;
  });

  it('stay with their screen when the partner is missing or scrolled out of view', () => {
    for (const b of ['', sun(place(0, 900, 50))]) {
      screens({ a: sun(place(20, 20, 40), 'id="sun"'), b }).go('b', 'slide');
      expect([flights(), opacity($('sun')), timings($('a')).length]).to.eql([0, 1, 1]);
      tidy();
    }
  });

  it('change the crop of an image without distorting it', async () => {
    const src = await stripes();
    const image = (style) =>
      `<img data-shared="photo" src="${src}" style="${style} object-fit: cover">`;
    const { root, go } = screens({
      a: image(place(100, 0, 100)),
      b: image(place(0, 200, 300, 100)),
    });
    await Promise.all([...root.querySelectorAll('img')].map((one) => one.decode()));
    at(go('b', 'fade', 'forward', linear), 0.5);
    const color = await pixels();
    // The picture stays 300 by 100, and its middle third 100 wide, while the box grows to 200.
    const expected = {
      47: PURPLE,
      53: [0, 255, 0],
      97: [0, 255, 0],
      103: YELLOW,
      197: YELLOW,
      203: [0, 255, 255],
      253: PURPLE,
    };
    for (const [x, rgb] of Object.entries(expected)) expectColor(color(x, 150), rgb, `x = ${x}`);
  });

  it('show the old picture in an image that is still loading, until it has loaded', async () => {
    const src = await stripes();
    const { go } = screens({
      a: `<img id="small" data-shared="photo" src="${src}" style="${place(0, 0, 90, 30)}">`,
      b: `<img id="large" data-shared="photo" style="${place(0, 200, 300, 100)}">`,
    });
    await $('small').decode();
    // It stays incomplete for as long as this test needs.
    Object.defineProperty($('large'), 'complete', { value: false });
    const run = at(go('b', 'fade'), 1);
    expectColor((await pixels())(150, 250), YELLOW, 'the last frame');
    run.finish();
    expectColor((await pixels())(150, 250), YELLOW, 'the frame after');
    $('large').src = src;
    await new Promise((resolve) => $('large').addEventListener('load', resolve));
    expect(document.getAnimations()).to.be.empty;
  });

  it('fly a box with a background as a box, whatever its colour', () => {
    const scalesOn = (background) => {
      const label = (style) =>
        `<h2 data-shared="title" data-shared-mode="bounds" style="margin: 0; background: ${background}; ${style}">A</h2>`;
      const { root, go } = screens({
        a: label('font: 10px/20px serif; width: 100px'),
        b: label('font: 40px/40px serif; width: 200px'),
      });
      const run = go('b', 'fade', 'forward', linear);
      at(run, 0.5);
      const scales = [...$('overlay').querySelectorAll('[inert]')].map(
        ({ parentNode }) => new DOMMatrix(getComputedStyle(parentNode).transform).a,
      );
      run.finish();
      root.remove();
      return scales;
    };
    const onBlue = scalesOn('blue');
    expect([scalesOn('red'), scalesOn('black')]).to.eql([onBlue, onBlue]);
    expect(scalesOn('transparent')).not.to.eql(onBlue);
    expect(scalesOn('oklch(0.5 0.1 20 / 0)')).to.eql(scalesOn('transparent'));
  });

  it('cross-fade text, scaled evenly and never wrapped anew', () => {
    const title = (style, text) =>
      `<h2 data-shared="title" data-shared-mode="bounds" style="margin: 0; ${style}">${text}</h2>`;
    const { go } = screens({
      a: title('font: 10px/10px serif; width: 50px', 'One two three four'),
      b: title('font: 30px/30px serif; margin-top: 200px', 'Other'),
    });
    const run = go('b', 'fade', 'forward', linear);
    for (const progress of [0, 0.25, 1]) {
      at(run, progress);
      const scales = copies().map(
        ({ parentNode }) => new DOMMatrix(getComputedStyle(parentNode).transform),
      );
      for (const { a, d } of scales) expect(a).to.be.closeTo(d, 0.001);
      expect(scales[0].a * 10).to.be.closeTo(scales[1].a * 30, 0.01);
      expect(copies().map((copy) => copy.offsetWidth)).to.eql([50, 300]);
      expect(copies().map(({ parentNode }) => opacity(parentNode))).to.eql([
        1 - progress,
        progress,
      ]);
    }
  });

  it('blend the surface of a container, and fade its contents through', async () => {
    const card = (style, color) =>
      `<div data-shared="card" data-shared-mode=" Container" style="${style} background: ${color}"><div style="height: 20px; background: black"></div></div>`;
    const { go } = screens({
      a: card(place(0, 0, 100), 'white'),
      b: card(place(0, 0, 300), 'yellow'),
    });
    at(go('b', 'fade', 'forward', linear), 0.35);
    const color = await pixels();
    for (const y of [10, 160]) expectColor(color(160, y), [255, 255, 166], 'the surface');
  });

  it("take a pair's own timing and path from data-shared-transition", async () => {
    registerTransition('swoop', changeBounds({ duration: 900, path: materialArc() }));
    const { go } = screens({
      a: sun(place(0, 0, 20)),
      b: sun(place(200, 200, 20), 'data-shared-transition="swoop"'),
    });
    at(go('b', 'fade', 'forward', linear), 0.5);
    expect(timings($('overlay').firstChild)[0].duration).to.equal(900);
    expectColor((await pixels())(60, 160), YELLOW, 'the middle of the arc');
  });

  it('are not drawn a second time in the copy of a card that grows', async () => {
    const { go } = screens({
      a: `<div id="card" style="${place(100, 100, 100)} background: white">${sun(place(30, 30, 40))}</div>`,
      b: sun(place(0, 360, 40)),
    });
    at(
      go('b', containerTransform({ fadeMode: 'out', thresholds: { fade: [0.9, 1] } }), 'forward', {
        ...linear,
        trigger: $('card'),
      }),
      0.5,
    );
    // The card is twice its size by now, with its corner at 50, 50.
    expectColor((await pixels())(150, 150), [255, 255, 255], 'where it was in the card');
  });

  it('report a bad mode, and still fly', () => {
    const errors = [];
    screens({ a: SMALL, b: sun(place(0, 0, 9), 'data-shared-mode="warp"') }).go(
      'b',
      'fade',
      'forward',
      { onError: (error) => errors.push(error.message) },
    );
    expect(errors.join()).to.contain('data-shared-mode="warp"');
    expect(flights()).to.equal(1);
  });

  it('fly back from mid-air when the change is taken back', async () => {
    const { go } = screens({ a: SMALL, b: LARGE });
    at(go('b', 'fade', 'forward', linear), 0.5);
    const run = at(go('a', 'fade', 'backward'), 0);
    expectColor((await pixels())(135, 175), YELLOW, 'the first frame');
    at(run, 1);
    expectColor((await pixels())(40, 40), YELLOW, 'the last frame');
  });
});

describe('shared elements between scenes', () => {
  afterEach(tidy);
  const scene = (content) =>
    `<section style="position: relative; height: 400px">${content}</section>`;
  const steady = { duration: 1000, easing: 'linear' };
  const WHITE = [255, 255, 255];
  const own = (markup) =>
    markup.replace('data-shared=', 'data-shared-transition="steady" data-shared=');
  before(() => registerTransition('steady', changeBounds(steady)));

  it('fly out of a scene that leaves into one that enters, under a scaled ancestor', async () => {
    const root = mount(
      `<div style="scale: 0.5; transform-origin: 0 0; background: white"><div id="root">${scene(SMALL)}</div></div>`,
    );
    const run = at(
      transition(root, () => (root.innerHTML = scene(own(LARGE))), sharedAxis(steady)),
      0,
    );
    expectColor((await pixels())(20, 20), YELLOW, 'the first frame');
    await run.ready;
    at(run, 0.5);
    const color = await pixels();
    for (const [x, y] of [
      [52, 72],
      [83, 103],
    ])
      expectColor(color(x, y), YELLOW, 'the proxy');
    for (const [x, y] of [
      [48, 72],
      [87, 103],
      [120, 155],
    ])
      expectColor(color(x, y), WHITE, `${x}, ${y}`);
    run.finish();
    expect(root.querySelectorAll('*')).to.have.length(2);
  });

  it('set off from mid-air when the scene changes again', async () => {
    const root = mount(`<div id="root" style="background: white">${scene(own(SMALL))}</div>`);
    const show = (content) =>
      transition(root, () => (root.innerHTML = scene(own(content))), fadeThrough(steady));
    await at(show(LARGE), 0.5).ready;
    const run = at(show(sun(place(300, 20, 40))), 0);
    const color = await pixels();
    for (const [x, y] of [
      [103, 143],
      [167, 207],
    ])
      expectColor(color(x, y), YELLOW, 'the proxy');
    at(run, 1);
    const last = await pixels();
    expectColor(last(320, 40), YELLOW, 'the last frame');
    expectColor(last(230, 310), WHITE, 'the abandoned target');
  });
});
