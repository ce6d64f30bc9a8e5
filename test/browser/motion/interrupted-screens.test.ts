import { aTimeout, expect } from '@open-wc/testing';
import { containerTransform, slide } from '../../../src/motion/index.js';
import { mountHost, mountMarkup } from '../../support/host.js';
import { COLORS, screens } from '../../support/motion-screens.js';
import { $, at, expectColor, pixels, tidy } from '../../support/motion.js';

const YELLOW = [255, 255, 0];
const linear = { linear: true };
const sun = (left, top, size) =>
  `<div data-shared="sun" style="position: absolute; left: ${left}px; top: ${top}px; width: ${size}px; height: ${size}px; background: yellow"></div>`;
const CARD = '<div id="card" style="width: 100px; height: 100px; background: white"></div>';
const SMALL = sun(20, 20, 40);
const LARGE = sun(180, 260, 100);

/** The square that is yellow on screen: all four corners are, and nothing just outside them is. */
async function expectSun(left, top, size) {
  const color = await pixels();
  const isYellow = (x, y) => color(x, y).every((part, i) => Math.abs(part - YELLOW[i]) < 20);
  const corners = (inset) =>
    [left + inset, left + size - inset].flatMap((x) =>
      [top + inset, top + size - inset].map((y) => isYellow(x, y)),
    );
  expect(corners(3), 'inside').to.eql([true, true, true, true]);
  expect(corners(-3), 'outside').to.eql([false, false, false, false]);
}

describe('a shared element whose screen change is interrupted', () => {
  afterEach(tidy);

  it('goes on from a flight that has been reversed, and is shown once', async () => {
    const { go } = screens({ a: SMALL, b: LARGE, c: SMALL });
    at(go('b', 'fade', 'forward', linear), 0.5);
    at(go('a', 'fade', 'backward'), 0);
    at(go('c', 'fade', 'backward'), 0);
    await expectSun(100, 140, 70);
    expect($('overlay').childElementCount).to.equal(1);
  });

  for (const [what, c] of [
    ['flies on', SMALL],
    ['has nowhere to land', ''],
  ]) {
    it(`stays put when the next change moves the host, and it ${what}`, async () => {
      const { root, go } = screens({ a: SMALL, b: LARGE, c });
      const moveHost = (top) => ({ update: () => (root.style.top = top) });
      at(go('b', 'fade', 'forward', linear), 0.5);
      at(go('c', 'fade', 'forward', moveHost('40px')), 0);
      await expectSun(100, 140, 70);
      at(go('a', 'slide', 'forward', { ...moveHost('15px'), leaving: [$('b'), $('c')] }), 0);
      await expectSun(100, 140, 70);
    });
  }

  it('sets off from where a moving screen has carried it', async () => {
    const { go } = screens({ b: SMALL, c: LARGE });
    at(go('b', 'slide', 'forward', linear), 0.5);
    const run = at(go('c', 'fade'), 0);
    await expectSun(170, 20, 40);
    at(run, 1);
    await expectSun(180, 260, 100);
  });

  it('sets off at the size that a growing screen has given it', async () => {
    const { go } = screens({ a: CARD, b: sun(30, 30, 90), c: LARGE });
    at(go('b', containerTransform(), 'forward', { ...linear, trigger: $('card') }), 0.5);
    at(go('c', 'fade'), 0);
    await expectSun(20, 20, 60);
  });
});

describe('a container transform that a push interrupts', () => {
  afterEach(tidy);

  it('keeps its scrim between the same two screens', async () => {
    const { go } = screens({ a: CARD });
    at(go('b', containerTransform(), 'forward', { ...linear, trigger: $('card') }), 0.5);
    const look = async () => {
      const color = await pixels();
      return [color(150, 200), color(280, 380)];
    };
    const before = await look();
    at(go('c', 'shared-axis-x'), 0);
    const [screen, scrim] = await look();
    expectColor(screen, before[0], 'the screen that was growing');
    expectColor(scrim, before[1], 'the screen beneath');
  });
});

describe('a card that its screen has covered', () => {
  for (const height of ['300px', 'auto']) {
    it(`stays hidden when a push fades that screen, in a host of height ${height}`, async () => {
      const app = await mountMarkup(`
        <nav-host history="memory" style="width: 390px; height: ${height}; --segue-screen-background: white">
          <nav-destination route="/"><div id="card" style="margin: 100px 16px; height: 80px; background: red"></div></nav-destination>
          <nav-destination route="/page" style="min-height: 300px"></nav-destination>
          <nav-destination route="/next" transition="shared-axis-x"></nav-destination>
        </nav-host>`);
      const transition = containerTransform({ from: '#card', scrimColor: 'transparent' });
      const { left, top } = app.host.getBoundingClientRect();
      for (const progress of [0.4, 0.5, 0.6]) {
        (await app.pause(app.nav.navigate('/page', { transition }))).seek(progress);
        (await app.pause(app.nav.navigate('/next'))).seek(0.2);
        expectColor((await pixels())(left + 150, top + 140), [255, 255, 255], `from ${progress}`);
        app.host.run.finish();
        await app.back({ to: '/', transition: 'none' });
      }
    });
  }
});

describe('a screen that is still leaving', () => {
  afterEach(tidy);

  it('keeps its own time, however long the next change takes to set up', async () => {
    const { go } = screens();
    const slow = slide({ duration: 100_000 });
    const beginning = async () => {
      const [exit] = $('a')
        .getAnimations()
        .filter(({ effect }) => effect.getTiming().duration > 0);
      await exit.ready;
      return exit.startTime + exit.effect.getTiming().delay;
    };
    go('b', slow, 'backward');
    const began = await beginning();

    await aTimeout(50);
    go('c', slow, 'backward');
    for (const end = performance.now() + 100; performance.now() < end;);
    expect(await beginning()).to.be.closeTo(began, 5);
  });
});

describe('a container transform that interrupts a pop', () => {
  afterEach(tidy);

  /** Slides `c` off `b` as far as `progress`, and then starts to shrink `b` into the card. */
  async function popTwice(content, progress) {
    const { go } = screens(content);
    for (const id of 'bc') await go(id, 'none').finished;
    at(go('b', 'slide', 'backward', linear), progress);
    return at(go('a', containerTransform(), 'backward', { ...linear, trigger: $('card') }), 0);
  }

  it('shrinks its own screen, beneath the one that is still leaving', async () => {
    const run = await popTwice({ a: CARD }, 0.8);
    const color = await pixels();
    expectColor(color(150, 200), COLORS.b, 'the screen that shrinks');
    expectColor(color(270, 200), COLORS.c, 'the screen that is leaving');
    at(run, 0.5);
    expect($('b').getBoundingClientRect().width).to.be.closeTo(200, 1);
  });

  it('lands on the card, though the pop had its screen off to the side', async () => {
    const run = await popTwice({ a: CARD }, 0.2);
    expect($('b').getBoundingClientRect().left).to.be.closeTo(-72, 1);
    at(run, 1);
    expect($('b').getBoundingClientRect().left).to.be.closeTo(0, 1);
  });

  it('flies a shared element beneath the screen that covered it', async () => {
    await popTwice({ a: CARD + SMALL, b: LARGE }, 0.2);
    expect($('overlay').childElementCount).to.equal(1);
    expectColor((await pixels())(160, 310), COLORS.c, 'over the shared element');
  });

  it('shrinks the page, and does not dim it, while a dialog is still closing', async () => {
    const app = await mountHost(`
      <nav-destination route="/"><div id="card" style="width: 100px; height: 100px; background: red"></div></nav-destination>
      <nav-destination route="/page" style="background: blue"></nav-destination>
      <nav-destination route="/ask" presentation="dialog" transition="scale">Ask</nav-destination>`);
    await app.go('/page', { transition: containerTransform({ from: '#card' }) });
    await app.go('/ask');
    (await app.pause(app.nav.back())).seek(0.99);
    const run = await app.pause(app.nav.back());
    const { left, top, width } = app.host.getBoundingClientRect();
    expectColor((await pixels())(left + 20, top + 200), COLORS.b, 'the page');
    run.seek(0.5);
    expect(app.destination('/page').getBoundingClientRect().width).to.be.below(width - 100);
  });
});

describe('a pop that closes a detail, while a screen over both panes is still leaving', () => {
  for (const transition of ['container-transform', 'fade', 'slide', 'shared-axis-x']) {
    it(`plays ${transition} beneath that screen`, async () => {
      const app = await mountMarkup(`
        <nav-host history="memory" style="width: 900px; height: 300px">
          <nav-destination route="/" style="background: red">
            <a data-route="/page" data-route-transition="${transition}" style="display: block; height: 100px"></a>
          </nav-destination>
          <nav-destination route="/page" presentation="detail" style="background: blue"></nav-destination>
          <nav-destination route="/full" transition="fade" style="background: green"></nav-destination>
        </nav-host>`);
      const { left, top } = app.host.getBoundingClientRect();
      const look = async () => {
        const color = await pixels();
        return [color(left + 100, top + 200), color(left + 500, top + 200)];
      };
      app.$('a').click();
      await app.host.settled;
      await app.go('/full');
      expect(app.urls()).to.eql(['/', '/page', '/full']);
      (await app.pause(app.nav.back())).seek(0.1);
      const before = await look();
      expect(before[1][1], 'the green of the screen that is leaving').to.be.above(40);
      await app.pause(app.nav.back());
      const [list, detail] = await look();
      expectColor(list, before[0], 'over the list');
      expectColor(detail, before[1], 'over the detail');
    });
  }
});
