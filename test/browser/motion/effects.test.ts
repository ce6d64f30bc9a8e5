import { expect } from '@open-wc/testing';
import {
  auto,
  capture,
  changeBounds,
  changeClip,
  changeImage,
  changeScroll,
  changeTransform,
  circularReveal,
  defineEffect,
  defineVisibilityEffect,
  elevationScale,
  explode,
  fade,
  fadeThrough,
  hold,
  scale,
  sequence,
  sharedAxis,
  slide,
  together,
  transition,
} from '../../../src/motion/index.js';
import {
  $,
  at,
  box,
  expectBox,
  expectColor,
  list,
  mount,
  opacity,
  pixels,
  row,
  stripes,
  tidy,
  timings,
} from '../../support/motion.js';

const steady = { duration: 1000, easing: 'linear' };
const delays = (root) => [...root.children].map((child) => timings(child)[0].delay);
const showAll = (root) => () =>
  [...root.children].forEach((child) => (child.style.visibility = ''));
function hiddenList(letters, style) {
  const root = list(letters, style);
  for (const child of root.children) child.style.visibility = 'hidden';
  return root;
}

describe('effects', () => {
  afterEach(tidy);

  it('slide() comes from each edge by the size of the scene, and start and end follow the writing direction', () => {
    const offsets = {
      left: [-200, 0],
      right: [200, 0],
      top: [0, -120],
      bottom: [0, 120],
      start: [-200, 0],
      end: [200, 0],
      'start rtl': [200, 0],
      'end rtl': [-200, 0],
    };
    for (const [name, [left, top]] of Object.entries(offsets)) {
      const [edge, direction = 'ltr'] = name.split(' ');
      const root = hiddenList('abc', `direction: ${direction}`);
      at(transition(root, showAll(root), slide({ edge })), 0);
      expectBox($('a'), { left, top });
      tidy();
    }
  });

  it('slide() staggers from its edge, starting with no delay', () => {
    const root = hiddenList('abc');
    transition(root, showAll(root), slide({ duration: 900 }));
    expect(delays(root)).to.eql([0, 100, 200]);
    transition(
      root,
      () => root.replaceChildren(),
      slide({ duration: 900, propagation: null }),
    ).finish();
  });

  it('explode() throws things from the epicentre as far as the farthest corner, the farthest first', () => {
    const root = list('abcde', 'width: 160px; height: 200px');
    const rows = [...root.children];
    const run = transition(
      root,
      () => root.replaceChildren(),
      explode({ ...steady, epicenter: '#b' }),
    );
    const reach = Math.round(Math.hypot(80, 140));
    const diagonal = Math.hypot(160, 200);
    const raw = [40, 0, 40, 80, 120].map((distance) =>
      Math.round((-1000 * distance) / diagonal / 3),
    );
    expect(delays(root)).to.eql(raw.map((delay) => delay - raw[4]));
    at(run, 1);
    expectBox(rows[0], { left: 0, top: -reach });
    expectBox(rows[3], { left: 0, top: 120 + reach });
  });

  it('hides an exit that has ended while others go on', () => {
    const root = list();
    const [first, , last] = root.children;
    at(
      transition(root, () => root.replaceChildren(), slide({ duration: 900 })),
      0.9,
    );
    expect([first, last].map((one) => getComputedStyle(one).visibility)).to.eql([
      'visible',
      'hidden',
    ]);
  });

  const middles = {
    'scale()': [
      () => scale({ ...steady, from: 0 }),
      { width: 100, alpha: 1 },
      { width: 100, alpha: 0.5 },
    ],
    'elevationScale()': [
      () => elevationScale(steady),
      { width: 185, alpha: 0.5 },
      { width: 185, alpha: 0.5 },
    ],
    'fadeThrough()': [
      () => fadeThrough(steady),
      { width: 192, alpha: 0.15 / 0.65 },
      { width: 200, alpha: 0 },
    ],
    'sharedAxis()': [
      () => sharedAxis({ ...steady, axis: 'y', distance: 50 }),
      { top: 25, alpha: 0.15 / 0.65 },
      { top: -25, alpha: 0 },
    ],
    'hold()': [() => hold(steady), { top: 0, alpha: 1 }, { top: 0, alpha: 1 }],
  };
  for (const [name, [effect, entering, leaving]] of Object.entries(middles)) {
    it(`${name} has Material's values half way in and half way out`, () => {
      const root = list('a');
      const old = $('a');
      at(
        transition(root, () => old.replaceWith(row('b')), effect()),
        0.5,
      );
      for (const [element, expected] of [
        [$('b'), entering],
        [old, leaving],
      ]) {
        expectBox(element, expected);
        expect(opacity(element)).to.be.closeTo(expected.alpha, 0.01);
      }
    });
  }

  it('circularReveal() grows from the epicentre to the farthest corner, and shrinks back', () => {
    const root = hiddenList('a');
    const effect = circularReveal({ ...steady, epicenter: { x: 170, y: 40 }, startRadius: 10 });
    const radius = () =>
      Number(/\((.*)px at 170px 40px/.exec(getComputedStyle($('a')).clipPath)[1]);
    const farthest = Math.hypot(170, 40);
    const run = at(transition(root, showAll(root), effect), 0.25);
    expect(radius()).to.be.closeTo(10 + (farthest - 10) / 4, 0.1);
    run.finish();
    at(
      transition(root, () => ($('a').hidden = true), effect),
      0.25,
    );
    expect(radius()).to.be.closeTo(farthest - (farthest - 10) / 4, 0.1);
  });

  it('changeTransform() turns and scales, and carries the transform of an old parent', () => {
    const root = mount(
      `<div id="root"><div style="scale: 0.5"><div id="a" style="height: 40px"></div></div><div id="to"></div></div>`,
    );
    const before = box($('a'));
    const update = () => $('to').append($('a')) ?? ($('a').style.rotate = '90deg');
    const run = at(
      transition(
        root,
        update,
        together({ ...steady, targets: '#a' }, changeTransform(), changeBounds()),
      ),
      0,
    );
    expectBox($('a'), before);
    at(run, 0.5);
    expect(getComputedStyle($('a')).rotate).to.equal('45deg');
  });

  it('changeClip() goes between shapes, and to no clip at all', () => {
    const root = list('a');
    const clip = (value) =>
      at(
        transition(root, () => ($('a').style.clipPath = value), changeClip(steady)),
        0.5,
      );
    clip('inset(8px)').finish();
    const run = clip('inset(4px)');
    expect(getComputedStyle($('a')).clipPath).to.equal('inset(6px)');
    run.finish();
    clip('');
    expect(getComputedStyle($('a')).clipPath).to.equal('inset(2px)');
  });

  it('changeImage() goes from one crop to another undistorted, and can be interrupted', async () => {
    const root = mount(
      `<div id="root" style="background: white"><img id="a" src="${await stripes()}" style="display: block; width: 150px; height: 150px; object-fit: contain"></div>`,
    );
    await $('a').decode();
    const fit = (value) =>
      transition(root, () => ($('a').style.objectFit = value), changeImage(steady));
    // From 150 by 50 to 450 by 150: half way it is 300 by 100.
    for (const [value, progress] of [
      ['cover', 0.5],
      ['contain', 0],
    ]) {
      at(fit(value), progress);
      const color = await pixels();
      expectColor(color(75, 22), [255, 255, 255], 'above the picture');
      expectColor(color(22, 28), [0, 255, 0], 'the first square');
      for (const point of [
        [28, 28],
        [122, 122],
      ])
        expectColor(color(...point), [255, 255, 0], 'the middle square');
    }
  });

  it('changeScroll() scrolls the root smoothly, and its children do not move twice', async () => {
    const root = list('abcdefgh', 'height: 100px; overflow: auto');
    const run = at(
      transition(
        root,
        () => (root.scrollTop = 80),
        together({ duration: 100, easing: 'linear' }, changeScroll(), changeBounds()),
      ),
      0.5,
    );
    expect(root.scrollTop).to.equal(40);
    expectBox($('c'), { top: 40 });
    run.play();
    await run.finished;
    expect(root.scrollTop).to.equal(80);
  });

  it('together() and sequence() nest, pass their options down, and skip what has nothing to do', () => {
    const root = hiddenList('abcd');
    const one = (id, options) => fade({ targets: `#${id}`, ...options });
    const effect = sequence(
      { duration: 100, delay: 10 },
      one('a'),
      changeBounds(),
      together(
        one('b', { duration: 300 }),
        sequence(one('c', { delay: 5 }), one('d'), { duration: 50 }),
      ),
    );
    transition(root, showAll(root), effect);
    expect(
      [...root.children]
        .map((child) => timings(child)[0])
        .map(({ delay, duration }) => [delay, duration]),
    ).to.eql([
      [10, 100],
      [110, 300],
      [115, 50],
      [165, 50],
    ]);
  });

  it('auto() gives its duration to each of its three steps', () => {
    const root = list('ab');
    transition(root, () => $('a').replaceWith('') ?? root.append(row('c')), auto({ duration: 70 }));
    expect(timings($('c'))[0]).to.include({ delay: 140, duration: 70 });
  });
});

describe('custom effects', () => {
  afterEach(tidy);

  const changeColor = defineEffect({
    defaults: { duration: 400, property: 'backgroundColor' },
    capture: (element) => ({ color: getComputedStyle(element).backgroundColor }),
    animate: ({ from, to, options }) =>
      [from, to].map(({ color }) => ({ [options.property]: color })),
  });
  const paint = (color) => () => ($('a').style.background = color);
  const shown = () => getComputedStyle($('a')).backgroundColor;

  it('animate only the targets whose value changed, with a group beating their defaults', () => {
    const root = list('ab');
    paint('rgb(0, 0, 0)')();
    at(transition(root, paint('rgb(200, 0, 0)'), together(steady, changeColor())), 0.5);
    expect(shown()).to.equal('rgb(100, 0, 0)');
    expect([timings($('a'))[0].duration, timings($('b')).length]).to.eql([1000, 0]);
  });

  it('continue when their end value is unchanged, and retarget when it changes', () => {
    const root = list('ab');
    paint('rgb(0, 0, 0)')();
    at(transition(root, paint('rgb(200, 0, 0)'), changeColor(steady)), 0.5);
    at(
      transition(root, () => {}, changeColor(steady)),
      0.5,
    );
    expect(shown()).to.equal('rgb(150, 0, 0)');
    at(transition(root, paint('rgb(50, 0, 0)'), changeColor(steady)), 0.5);
    expect(shown()).to.equal('rgb(100, 0, 0)');
  });

  it('may run script on each frame, and end on the updated value however they stop', () => {
    const changeProgress = defineEffect({
      capture: (bar) => bar.value,
      animate:
        ({ element, from, to }) =>
        (progress) =>
          (element.value = from + (to - from) * progress),
    });
    const root = mount('<div id="root"><progress id="a" max="100" value="20"></progress></div>');
    const run = at(
      transition(root, () => ($('a').value = 60), changeProgress(steady)),
      0.25,
    );
    expect($('a').value).to.equal(30);
    run.cancel();
    expect($('a').value).to.equal(60);
  });

  it('play an entrance backwards as the exit, unless they define one', () => {
    const drop = defineVisibilityEffect({
      appear: ({ box }) => [{ translate: `0 ${-box.height}px`, offset: 0 }],
    });
    const root = list('a');
    const old = $('a');
    at(
      transition(root, () => old.replaceWith(row('b')), drop(steady)),
      0.25,
    );
    expectBox($('b'), { top: -30 });
    expectBox(old, { top: -10 });
  });

  it('are refused when incomplete or not captured, and reported when they throw', async () => {
    expect(() => defineEffect({ capture() {} })).to.throw('animate cannot be undefined');
    const root = list();
    expect(() => capture(root).play(changeColor())).to.throw('capture(root, effect)');
    const broken = defineVisibilityEffect({ appear: () => JSON.parse('{') });
    const error = await transition(root, () => $('a').remove(), broken()).finished.catch(
      (error) => error,
    );
    expect([error.code, root.textContent]).to.eql(['effect-failed', 'bc']);
  });
});
