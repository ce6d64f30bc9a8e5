import { expect } from '@open-wc/testing';
import { explode, fade, registerTransition, slide } from '../../../src/motion/index.js';
import { transitionScreens } from '../../../src/motion/screen-change/engine.js';
import { screens } from '../../support/motion-screens.js';
import {
  $,
  at,
  box,
  expectBox,
  mount,
  opacity,
  pixels,
  tidy,
  timings,
  withReducedMotion,
} from '../../support/motion.js';

const NAMES =
  'fade fade-through slide slide-start slide-end slide-top slide-bottom scale explode shared-axis-x shared-axis-y shared-axis-z reveal'.split(
    ' ',
  );
const REST = { left: 0, top: 0, width: 300, height: 400 };
const linear = { linear: true };
const level = (id) => Number(getComputedStyle($(id)).zIndex);
const look = (id) => ({ ...box($(id)).toJSON(), opacity: opacity($(id)) });

describe('a screen change', () => {
  afterEach(tidy);

  for (const name of NAMES) {
    it(`${name} goes from the old screen to the new and back, and leaves nothing behind`, async () => {
      const { root, go } = screens({ a: '<p>One</p><p>Two</p>', b: '<p>Three</p><p>Four</p>' });
      const before = root.cloneNode(true);
      for (const [from, to, direction] of [
        ['a', 'b', 'forward'],
        ['b', 'a', 'backward'],
      ]) {
        const run = at(go(to, name, direction), 0);
        expectBox($(from), REST);
        expect(opacity($(from))).to.equal(1);
        expect(level('b')).to.be.above(level('a'));
        at(run, 1);
        expectBox($(to), REST);
        expect(opacity($(to))).to.equal(1);
        at(run, 0.95).play();
        expect(await run.finished).to.equal('finished');
      }
      expect(document.getAnimations()).to.be.empty;
      expect(root.isEqualNode(before)).to.be.true;
    });
  }

  it('finishes without waiting for a frame when the transition is none', async () => {
    let outcome;
    screens()
      .go('b', ' None ')
      .finished.then((value) => (outcome = value));
    await Promise.resolve();
    expect(outcome).to.equal('finished');
    expect($('b').hidden).to.be.false;
  });

  it('stops a playing change when the next transition is none', async () => {
    const { go } = screens();
    const first = at(go('b', 'slide'), 0.3);
    const second = go('c', 'none');
    expect(document.getAnimations()).to.be.empty;
    expect([await first.finished, await second.finished]).to.eql(['cancelled', 'finished']);
  });

  it('moves a shared axis by 30 px and fades through at 35%, mirrored right to left', () => {
    for (const [style, sign] of [
      ['', 1],
      ['direction: rtl', -1],
    ]) {
      const run = at(screens({}, { style }).go('b', 'shared-axis-x', 'forward', linear), 0.35);
      expect(timings($('b'))[0].duration).to.equal(450);
      expect([opacity($('a')), opacity($('b'))].map((value) => value.toFixed(2))).to.eql([
        '0.00',
        '0.00',
      ]);
      at(run, 0.5);
      expectBox($('a'), { left: -15 * sign }, 0.1);
      expectBox($('b'), { left: 15 * sign }, 0.1);
      expect(opacity($('b'))).to.be.closeTo(0.15 / 0.65, 0.01);
      tidy();
    }
  });

  it('scales a shared z axis from 0.8 and to 1.1, and the other way on return', () => {
    at(screens().go('b', 'shared-axis-z', 'backward', linear), 0.5);
    expectBox($('a'), { width: 300 * 0.9 });
    expectBox($('b'), { width: 300 * 1.05 });
  });

  it('pushes by the full width with parallax, mirrored right to left', () => {
    for (const [style, sign] of [
      ['', 1],
      ['direction: rtl', -1],
    ]) {
      at(screens({}, { style }).go('b', 'slide', 'forward', linear), 0.5);
      expectBox($('b'), { left: 150 * sign });
      expectBox($('a'), { left: -45 * sign });
      tidy();
    }
  });

  it('carries a sheet by its own height, and fades its scrim over the same time', () => {
    const root =
      mount(`<div style="height: 2000px"><div id="scrim" style="height: 9px"></div><div id="overlay"></div>
      <div id="sheet" hidden style="position: fixed; left: 0; top: 100px; width: 200px; height: 120px"></div></div>`);
    const run = transitionScreens(root, {
      leaving: [],
      entering: [$('sheet')],
      lasting: [$('sheet')],
      overlay: $('overlay'),
      update: () => ($('sheet').hidden = false),
      transition: 'slide-bottom',
      direction: 'forward',
      scrims: [[$('scrim'), 'new']],
    });
    at(run, 0);
    expectBox($('sheet'), { top: 220 });
    at(run, 0.5);
    expect(opacity($('scrim'))).to.be.closeTo(0.5, 0.01);
  });

  it("plays Material's Fade as scale: opaque after three tenths, and growing from 0.8", () => {
    const run = at(screens().go('b', 'scale', 'forward', linear), 0.15);
    expect(opacity($('b'))).to.be.closeTo(0.5, 0.01);
    at(run, 0.5);
    expect(opacity($('b'))).to.equal(1);
    expectBox($('b'), { width: 270 });
  });

  it('explodes the items of a list away from the pressed one', () => {
    const tiles = [0, 1, 2].map(
      (n) => `<div id="t${n}" style="height: 80px"><button id="p${n}">x</button></div>`,
    );
    const { go } = screens({
      a: `<main><h1 style="margin: 0; height: 40px">Title</h1><section>${tiles.join('')}</section></main>`,
    });
    const before = [0, 2].map((n) => box($(`t${n}`)).top);
    at(go('b', 'explode', 'forward', { trigger: $('p1') }), 0.6);
    expect(box($('t0')).top).to.be.below(before[0] - 10);
    expect(box($('t2')).top).to.be.above(before[1] + 10);
    expect(opacity($('b'))).to.be.within(0.05, 0.99);
  });

  it('reveals from the pressed element to the farthest corner', () => {
    const { go } = screens({ a: '<div id="press" style="width: 60px; height: 80px"></div>' });
    at(go('b', 'reveal', 'forward', { trigger: $('press') }), 1);
    expect(getComputedStyle($('b')).clipPath).to.equal('circle(450px at 30px 40px)');
  });

  it('measures the end after the update has restored the scroll', () => {
    const { go } = screens({
      b: '<div style="height: 900px"></div><p id="low">Low</p><p>Lower</p>',
    });
    const update = () => ($('b').scrollTop = 900);
    at(go('b', explode({ targets: 'p' }), 'forward', { update }), 0);
    expect(timings($('low'))).to.have.length(1);
  });

  for (const next of ['slide', 'shared-axis-z', 'fade', 'reveal']) {
    for (const [to, direction] of [
      ['a', 'backward'],
      ['c', 'forward'],
    ]) {
      it(`is taken over with no jump by ${next} going ${direction}`, async () => {
        const { go } = screens();
        const first = at(go('b', 'slide'), 0.17);
        const before = [look('a'), look('b')];
        const second = at(go(to, next, direction), 0);
        ['a', 'b'].forEach((id, index) => {
          expectBox($(id), before[index]);
          expect(opacity($(id))).to.be.closeTo(before[index].opacity, 0.01);
        });
        expect(await first.finished).to.equal('cancelled');
        at(second, 1);
        expectBox($(to), REST);
        expect(opacity($(to))).to.equal(1);
        second.finish();
        expect(document.getAnimations()).to.be.empty;
      });
    }
  }

  it('reverses any number of times, and still arrives', async () => {
    const { go } = screens();
    let run = at(go('b', 'slide'), 0.3);
    for (const [to, direction] of [
      ['a', 'backward'],
      ['b', 'forward'],
      ['a', 'backward'],
    ]) {
      const before = look('b');
      run = at(go(to, 'slide', direction), 0);
      expectBox($('b'), before);
      at(run, 0.3);
    }
    at(run, 1);
    expectBox($('b'), { left: 300 });
    at(run, 0.5).play();
    expect(await run.finished).to.equal('finished');
  });

  it('gives data-enter and data-exit their own effects, and reports a name that is unknown', () => {
    const errors = [];
    const { go } = screens({
      a: '<p id="out" data-exit="slide-top">Out</p>',
      b: '<p id="in" data-enter=" Scale;">In</p><p data-enter="wobble">Bad</p>',
    });
    const top = box($('out')).top;
    const run = at(go('b', 'fade', 'forward', { onError: (error) => errors.push(error) }), 0);
    expectBox($('in'), { width: 240 });
    at(run, 1);
    expectBox($('out'), { top: top - 400 });
    expect(errors.map(({ code }) => code)).to.eql(['unknown-transition']);
    expect(errors[0].message).to.contain('"wobble"').and.contain('shared-axis-x');
  });

  it('plays each part of a registered set on its own screen', async () => {
    registerTransition('Drawer', {
      enter: slide({ edge: 'top' }),
      exit: fade(),
      popExit: slide({ edge: 'left' }),
    });
    const { go } = screens();
    const run = at(go('b', 'drawer'), 0);
    expectBox($('b'), { top: -400 });
    at(run, 1);
    expect(opacity($('a'))).to.be.closeTo(0, 0.01);
    run.finish();
    await run.finished;
    at(go('a', 'drawer', 'backward'), 1);
    expectBox($('b'), { left: -300, top: 0 });
    expect(() => registerTransition('x', { entre: fade() })).to.throw('entre');
    expect(() => registerTransition('x', fade)).to.throw('brackets');
  });

  it('plays popEnter, in place of exit, on the screen that a pop uncovers', () => {
    registerTransition('rise', {
      exit: slide({ edge: 'left' }),
      popEnter: slide({ edge: 'bottom' }),
    });
    at(screens().go('b', 'rise', 'backward'), 0);
    expectBox($('b'), { left: 0, top: 400 });
  });

  it('only fades, and briefly, under reduced motion', () => {
    at(
      withReducedMotion(() => screens().go('b', 'slide')),
      0.5,
    );
    expectBox($('a'), REST);
    expectBox($('b'), REST);
    expect(opacity($('b'))).to.be.closeTo(0.5, 0.01);
    expect(timings($('b'))[0].duration).to.equal(150);
  });

  it('changes and finishes in a hidden tab, and when the tab is hidden on the way', async () => {
    const { go } = screens();
    const run = go('b', 'slide');
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    try {
      document.dispatchEvent(new Event('visibilitychange'));
      expect(run.progress).to.equal(1);
      await run.finished;
      expect(go('c', 'slide').progress).to.equal(1);
      expect($('c').hidden).to.be.false;
    } finally {
      delete document.hidden;
    }
  });

  it('still changes screens when an effect throws', async () => {
    const errors = [];
    const broken = slide({ propagation: () => JSON.parse('{') });
    const run = screens().go('b', broken, 'forward', {
      onError: (error) => errors.push(error.code),
    });
    expect(await run.finished).to.equal('finished');
    expect(errors).to.eql(['effect-failed']);
    expect($('b').hidden).to.be.false;
  });
});

describe('a pop that interrupts the second of two pushes', () => {
  afterEach(tidy);

  for (const name of ['slide', 'slide-bottom', 'reveal', 'fade']) {
    it(`uncovers the middle screen, and never the first, with ${name}`, async () => {
      const { go } = screens();
      at(go('b', 'slide', 'forward', { linear: true }), 0.9);
      at(go('c', name, 'forward', { linear: true }), 0.1);
      const { left } = $('b').getBoundingClientRect();
      const run = at(go('b', name, 'backward', { linear: true }), 0);
      expect($('b').getBoundingClientRect().left).to.be.closeTo(left, 1);
      for (const progress of [0, 0.5]) {
        at(run, progress);
        const [red, , blue] = (await pixels())(60, 20);
        expect([red < 10, blue > 150], `${red} red and ${blue} blue at ${progress}`).to.eql([
          true,
          true,
        ]);
      }
    });
  }
});
