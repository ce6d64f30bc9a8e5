import { expect } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import { containerTransform, fadeThrough, transition } from '../../../src/motion/index.js';
import { mountMarkup, scrollerOf } from '../../support/host.js';
import { screens } from '../../support/motion-screens.js';
import {
  $,
  at,
  box,
  expectBox,
  expectColor,
  frame,
  mount,
  pixels,
  tidy,
} from '../../support/motion.js';

const YELLOW = [255, 255, 0];
const spacer = (height) => `<div style="height: ${height}px"></div>`;
const sun = (id, size, style = '') =>
  `<div id="${id}" data-shared="sun" style="width: ${size}px; height: ${size}px; background: yellow; ${style}"></div>`;
/** A card clips what is in it, and that clip has to move with the scrolling too. */
const card = (content) => `<div style="width: max-content; overflow: clip">${content}</div>`;

async function scrollBy150(scroller) {
  scroller.scrollTop += 150;
  await frame();
  await frame();
}

/** Checks that the last frame of a run is yellow just where `target` is once the run is over. */
async function expectLanding(run, target) {
  run.seek(1);
  const pixelAt = await pixels();
  run.finish();
  await frame();
  const { left, top, bottom } = box(target);
  const isYellow = (y) => pixelAt(left + 10, y).every((part, i) => Math.abs(part - YELLOW[i]) < 20);
  expect([top - 3, top + 3, bottom - 3, bottom + 3].map(isYellow)).to.eql([
    false,
    true,
    true,
    false,
  ]);
}

for (const height of ['400px', 'auto']) {
  describe(`scrolling during a screen change, in a host of height ${height}`, () => {
    afterEach(tidy);
    const mountApp = (page) =>
      mountMarkup(`
        <nav-host history="memory" transition="shared-axis-y" style="height: ${height}">
          <nav-destination route="/">${spacer(250)}${card(sun('thumb', 60))}${spacer(2000)}</nav-destination>
          <nav-destination route="/page">${page}${spacer(2000)}</nav-destination>
          <nav-destination route="/dialog" presentation="dialog">${sun('large', 100)}</nav-destination>
        </nav-host>`);
    const pageScroller = (app, route) =>
      height === 'auto'
        ? document.scrollingElement
        : scrollerOf({ element: app.destination(route) });

    it('takes a shared element to where its target is now', async () => {
      const app = await mountApp(spacer(200) + card(sun('hero', 100)));
      const run = await app.pause(app.nav.navigate('/page'));
      run.seek(0.3);
      await scrollBy150(pageScroller(app, '/page'));
      await expectLanding(run, app.$('#hero'));
    });

    it('does not move one whose target is fixed', async () => {
      const app = await mountApp(sun('hero', 100, 'position: fixed; left: 99px; top: 200px'));
      const run = await app.pause(app.nav.navigate('/page'));
      await scrollBy150(pageScroller(app, '/page'));
      await expectLanding(run, app.$('#hero'));
    });

    it('follows a scroller inside the screen, which shows more of the target', async () => {
      const app = await mountApp(
        `<div id="inner" style="height: 240px; overflow: auto">${spacer(200)}${sun('hero', 100)}${spacer(500)}</div>`,
      );
      const run = await app.pause(app.nav.navigate('/page'));
      await scrollBy150(app.$('#inner'));
      await expectLanding(run, app.$('#hero'));
    });

    it('follows the screen beneath a dialog that is closing', async () => {
      const app = await mountApp('');
      await app.go('/dialog', { transition: 'none' });
      const run = await app.pause(app.nav.back({ transition: 'scale' }));
      await scrollBy150(pageScroller(app, '/'));
      await expectLanding(run, app.$('#thumb'));
    });

    it('shrinks a container into where its card is now', async () => {
      const app = await mountApp('');
      const options = { transition: containerTransform({ from: '#thumb' }) };
      await app.go('/page', { transition: 'none' });
      const run = await app.pause(app.nav.back(options));
      run.seek(0.3);
      await scrollBy150(pageScroller(app, '/'));
      await expectLanding(run, app.$('#thumb'));
    });
  });
}

describe('scrolling during a change of scene', () => {
  afterEach(tidy);

  it('shows all of a shared element that was partly below the window', async () => {
    const root = mount(`<div id="root"><div>${sun('small', 40)}${spacer(2000)}</div></div>`);
    // Firefox would scroll when the run ends, to keep the content that it scaled in place.
    root.style.overflowAnchor = 'none';
    const next = `<div>${spacer(innerHeight - 40)}${sun('large', 100)}${spacer(2000)}</div>`;
    const run = at(
      transition(root, () => (root.innerHTML = next), fadeThrough()),
      0.3,
    );
    await run.ready;
    await scrollBy150(document.scrollingElement);
    await expectLanding(run, $('large'));
  });
});

describe('a window that is resized during a flight', () => {
  const size = { width: innerWidth, height: innerHeight };
  before(function () {
    // WebKit's driver cannot resize its window.
    if (navigator.vendor.startsWith('Apple')) this.skip();
  });
  afterEach(() => setViewport(size));

  it('moves the target when only its height changes, and ends the run when its width does', async () => {
    const app = await mountMarkup(`
      <nav-host history="memory">
        <nav-destination route="/">${sun('thumb', 60)}</nav-destination>
        <nav-destination route="/sheet" presentation="sheet">${sun('large', 100)}</nav-destination>
      </nav-host>`);
    const resize = (change) =>
      Promise.all([
        new Promise((resolve) => addEventListener('resize', resolve, { once: true })),
        setViewport({ ...size, ...change }),
      ]);
    const run = await app.pause(app.nav.navigate('/sheet'));
    await resize({ height: size.height - 100 });
    expect(app.host.run).to.equal(run);
    await expectLanding(run, app.$('#large'));

    const back = await app.pause(app.nav.back());
    await resize({ width: size.width - 100 });
    expect(await back.finished).to.equal('finished');
  });
});

describe('a link that is pressed on a screen that is still growing', () => {
  afterEach(tidy);
  const place = (offset, size) =>
    `position: absolute; left: ${offset}px; top: ${offset}px; width: ${size}px; height: ${size}px`;

  /** Grows `b` half-way, and gives the box that its link then has on screen. */
  function growHalfWay() {
    const { go } = screens({
      a: `<div id="first" style="${place(100, 100)}; background: white"></div>`,
      b: `<div id="link" style="${place(30, 90)}; background: yellow"></div>`,
    });
    at(go('b', containerTransform(), 'forward', { linear: true, trigger: $('first') }), 0.5);
    return { go, drawn: box($('link')) };
  }

  it('starts its container where the link is on screen', async () => {
    const { go, drawn } = growHalfWay();
    const { left, top, width } = drawn;
    at(go('c', containerTransform({ fitMode: 'width' }), 'forward', { trigger: $('link') }), 0);
    expectBox($('c'), { left, top, width });
    const pixelAt = await pixels();
    expectColor(pixelAt(drawn.right - 3, drawn.bottom - 3), YELLOW, 'its corner');
  });

  it('starts a reveal there too', () => {
    const { go, drawn } = growHalfWay();
    at(go('c', 'reveal', 'forward', { trigger: $('link') }), 0);
    const [, x, y] = /at (\S+)px (\S+)px/.exec(getComputedStyle($('c')).clipPath);
    expect(Number(x)).to.be.closeTo(drawn.left + drawn.width / 2, 1);
    expect(Number(y)).to.be.closeTo(drawn.top + drawn.height / 2, 1);
  });
});
